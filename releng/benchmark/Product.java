import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A copy of the product, run by its own launcher. */
record Product(Path folder) {
    private static final Pattern MODULE =
            Pattern.compile("\"id\": \"([^\"]+)\",\\s+\"kind\": \"(lab|constitutive|analysis)\"");
    private static final String PROBE_MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: probe
            Bundle-Version: 1.0.0
            Bundle-Activator: probe.Probe
            Require-Bundle: org.eclipse.core.runtime,org.eclipse.swt,
             org.eclipse.emf.ecore,org.soilbench.model,org.soilbench.api,
             org.soilbench.engine,org.soilbench.project,org.soilbench.sheets,
             org.soilbench.charts
            """;

    /** Builds the checkout if need be, and gives the folder of its product for this machine. */
    static Path build() throws IOException, InterruptedException {
        Process build = new ProcessBuilder(Benchmark.ROOT.resolve("soilbench").toString(), "--version")
                .inheritIO()
                .start();
        if (build.waitFor() != 0) {
            throw new IOException("The product did not build");
        }
        String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
        return Benchmark.ROOT
                .resolve("releng/product/target/products/soilbench")
                .resolve(
                        System.getProperty("os.name").startsWith("Mac")
                                ? "macosx/cocoa/" + arch + "/Eclipse.app/Contents/Eclipse"
                                : "linux/gtk/" + arch);
    }

    static Product withEveryModule(Path built) throws IOException, InterruptedException {
        Product all = new Product(built).copy("all-modules");
        all.command("modules", "install", "cbr").time();
        return all.warmed();
    }

    Product withOnly(String type) throws IOException, InterruptedException {
        Product one = copy("one-module");
        List<String> others = new ArrayList<>(one.modules());
        others.remove(type);
        one.command("modules", "remove").and(others.toArray()).time();
        if (!one.modules().equals(List.of(type))) {
            throw new Command.Failed("Modules other than " + type + " stayed");
        }
        return one.warmed();
    }

    /** With the classes in {@code probe/} as a bundle that starts with the workbench. */
    Product withProbe() throws IOException {
        if (Files.exists(Benchmark.WORK.resolve("probed"))) {
            return new Product(Benchmark.WORK.resolve("probed"));
        }
        Product probed = copy("probed");
        Path bundle = probed.folder.resolve("plugins/probe");
        Files.writeString(Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"), PROBE_MANIFEST);
        Path plugins = folder.resolve("plugins");
        String jars = Folders.walk(plugins).stream()
                .filter(path -> path.getParent().equals(plugins))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-nowarn", "-cp", jars, "-d", bundle.toString()));
        javac.addAll(sources(Benchmark.ROOT.resolve("releng/benchmark/probe")));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)) != 0) {
            throw new Command.Failed("The probe did not compile");
        }
        Files.writeString(
                probed.folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "\nprobe,1.0.0,plugins/probe/,4,true\n",
                StandardOpenOption.APPEND);
        return probed;
    }

    Command command(Object... arguments) {
        return Command.of(folder.resolve("soilbench")).and(arguments);
    }

    private List<String> modules() throws IOException, InterruptedException {
        return MODULE.matcher(command("modules", "--json").output())
                .results()
                .map(module -> module.group(1))
                .toList();
    }

    /** The first start after a change fills the caches. */
    private Product warmed() throws IOException, InterruptedException {
        command("calc", Synthetic.SMALL_SHEET).time();
        return this;
    }

    private Product copy(String name) throws IOException {
        Path copy = Benchmark.WORK.resolve(name);
        Folders.copy(folder, copy);
        return new Product(copy);
    }

    private static List<String> sources(Path folder) throws IOException {
        return Folders.walk(folder).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .toList();
    }
}
