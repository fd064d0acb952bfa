import static org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xcore.XcoreStandaloneSetup;
import org.eclipse.emf.ecore.xcore.generator.XcoreGenerator;
import org.eclipse.emf.ecore.xcore.generator.XcoreGeneratorImpl;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/**
 * Turns the {@code model/*.xcore} files of each bundle in a folder into its {@code src-gen/}, where that is out of date.
 *
 * <p>The argument is the folder of bundles. A plugin that is built elsewhere sets the system property {@code soilbench}
 * to the Soilbench checkout, whose models it may then import.
 */
public final class GenerateModels {
    private static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+([\\w.^]+)", Pattern.MULTILINE);
    private static final String STAMP = "src-gen/.generated";

    private final Map<Path, Model> models = new TreeMap<>();
    private final Path folder;
    private final String ownSource;

    private record Model(Path file, String packageName, String text) {
        static Model read(Path file) throws IOException {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            Matcher declaration = PACKAGE.matcher(text);
            return new Model(file, declaration.find() ? declaration.group(1) : file.toString(), text);
        }

        Path bundle() {
            return file.getParent().getParent();
        }

        boolean mentions(Model other) {
            return text.contains(other.packageName + ".");
        }
    }

    public GenerateModels(Path soilbench, Path folder) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        ownSource = Files.readString(soilbench.resolve("releng/codegen/GenerateModels.java"));
        readModels(soilbench.resolve("bundles").toAbsolutePath().normalize());
        readModels(this.folder);
    }

    public static void main(String[] args) throws IOException {
        var generator = new GenerateModels(Path.of(System.getProperty("soilbench", ".")), Path.of(args[0]));
        List<Path> stale = generator.staleBundles();
        if (!stale.isEmpty()) {
            if (!generator.generate(stale, System.err)) {
                System.exit(1);
            }
            System.out.println("Generated the models of " + stale.size() + " bundle(s)");
        }
    }

    private void readModels(Path bundles) throws IOException {
        try (Stream<Path> files = Files.find(bundles, 4, (file, attributes) -> isModel(file))) {
            for (Path file : files.toList()) {
                models.put(file, Model.read(file));
            }
        }
    }

    private static boolean isModel(Path file) {
        return file.toString().endsWith(".xcore") && file.getParent().endsWith("model");
    }

    private List<Path> staleBundles() throws IOException {
        List<Path> stale = new ArrayList<>();
        for (Path bundle :
                models.values().stream().map(Model::bundle).distinct().toList()) {
            Path stamp = bundle.resolve(STAMP);
            boolean current = Files.exists(stamp) && Files.readString(stamp).equals(fingerprint(bundle));
            if (bundle.startsWith(folder) && !current) {
                stale.add(bundle);
            }
        }
        return stale;
    }

    /** Changes whenever the bundle's models, a model that they import, or this generator does. */
    public String fingerprint(Path bundle) {
        var inputs = new StringBuilder(ownSource);
        withImports(List.of(bundle))
                .forEach(file -> inputs.append(models.get(file).text()));
        return UUID.nameUUIDFromBytes(inputs.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private List<Model> modelsOf(Path bundle) {
        return models.values().stream()
                .filter(model -> model.bundle().equals(bundle))
                .toList();
    }

    private Set<Path> withImports(List<Path> bundles) {
        Set<Path> found = new TreeSet<>();
        bundles.forEach(bundle -> modelsOf(bundle).forEach(model -> collect(model, found)));
        return found;
    }

    private void collect(Model model, Set<Path> found) {
        if (found.add(model.file())) {
            models.values().stream().filter(model::mentions).forEach(imported -> collect(imported, found));
        }
    }

    /** Generates every bundle whose models are valid, and tells whether all were. */
    public boolean generate(List<Path> bundles, PrintStream errors) throws IOException {
        var resources = Xcore.INJECTOR.getInstance(XtextResourceSet.class);
        resources.setClasspathURIContext(GenerateModels.class.getClassLoader());
        // All are loaded before any is linked, or an import finds nothing.
        Map<Path, Resource> loaded = new TreeMap<>();
        for (Path file : withImports(bundles)) {
            Resource resource = resources.createResource(URI.createFileURI(file.toString()));
            resource.load(Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
            loaded.put(file, resource);
        }
        boolean allValid = true;
        for (Path bundle : bundles) {
            List<Path> files = modelsOf(bundle).stream().map(Model::file).toList();
            List<String> problems = files.stream()
                    .flatMap(file -> problems(file, loaded.get(file)))
                    .toList();
            problems.forEach(errors::println);
            allValid &= problems.isEmpty();
            if (problems.isEmpty()) {
                delete(bundle.resolve("src-gen"));
                for (Path file : files) {
                    write(loaded.get(file), bundle.resolve("src-gen"));
                }
                Files.writeString(bundle.resolve(STAMP), fingerprint(bundle));
            }
        }
        return allValid;
    }

    /** Starts Xcore only when there is something to generate. */
    private static final class Xcore {
        static final Injector INJECTOR = new XcoreStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    private static Stream<String> problems(Path file, Resource resource) {
        List<Issue> issues = Xcore.INJECTOR
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        return issues.stream()
                .filter(issue -> issue.getSeverity() == Severity.ERROR)
                .map(issue -> "%s:%d: %s".formatted(file, issue.getLineNumber(), issue.getMessage()));
    }

    private static void write(Resource resource, Path folder) throws IOException {
        var settings = (GenModel) EcoreUtil.getObjectByType(resource.getContents(), GenModelPackage.Literals.GEN_MODEL);
        var files = Xcore.INJECTOR.getInstance(JavaIoFileSystemAccess.class);
        files.setOutputPath(folder.toString());

        // With no directory, this only compiles the model's code blocks. Left to write files, it hides failures.
        settings.setModelDirectory(null);
        Xcore.INJECTOR.getInstance(XcoreGenerator.class).doGenerate(resource, files);

        settings.setModelDirectory("/bundle/src-gen");
        settings.setCanGenerate(true);
        settings.setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
        settings.getAllGenAndUsedGenPackagesWithClassifiers().forEach(GenerateModels::adjust);

        var generator = Xcore.INJECTOR.getInstance(XcoreGeneratorImpl.class);
        generator.setInput(settings);
        generator.setFileSystemAccess(files);
        generator.setModelDirectory(settings.getModelDirectory());
        Diagnostic result = generator.generate(settings, MODEL_PROJECT_TYPE, new BasicMonitor());
        if (result.getSeverity() >= Diagnostic.ERROR) {
            throw new IOException(result.toString());
        }
    }

    private static void adjust(GenPackage genPackage) {
        if (!genPackage.getEcorePackage().eResource().getURI().toString().endsWith(".xcore")) {
            return; // Ecore itself
        }
        genPackage.setAdapterFactory(false);
        // EMF would keep a large model in an .ecore file, and read it at run time.
        genPackage.setLoadInitialization(false);
        genPackage.setLiteralsInterface(true);
        genPackage
                .getGenEnums()
                .forEach(genEnum -> number(genEnum.getEcoreEnum().getELiterals()));
        genPackage
                .getGenClasses()
                .forEach(genClass -> genClass.getEcoreClass().getEAttributes().forEach(GenerateModels::makeUnsettable));
    }

    /** A blank field differs from one in which the default, or zero, was typed. */
    private static void makeUnsettable(EAttribute attribute) {
        if (!attribute.isMany() && !attribute.isVolatile()) {
            attribute.setUnsettable(true);
            // A missing number must spoil any result that uses it, rather than pass for zero.
            if (attribute.getEAttributeType().getInstanceClass() == double.class
                    && attribute.getDefaultValueLiteral() == null) {
                attribute.setDefaultValueLiteral("NaN");
            }
        }
    }

    /** Xcore gives every literal the value 0. */
    private static void number(List<EEnumLiteral> literals) {
        literals.forEach(literal -> literal.setValue(literals.indexOf(literal)));
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
