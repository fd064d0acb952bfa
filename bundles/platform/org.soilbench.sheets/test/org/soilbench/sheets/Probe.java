package org.soilbench.sheets;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.soilbench.api.Calculation;
import org.soilbench.api.Run;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.CorePackage;

/** A module with every kind of field, a keyed table and a series. Only its declared rules can refuse an input. */
final class Probe implements Calculation<EObject, EObject> {
    private static final EDataType NUMBER = EcorePackage.Literals.EDOUBLE;
    private static final EDataType TEXT = EcorePackage.Literals.ESTRING;
    private static final EDataType NUMBERS = CorePackage.Literals.NUMBERS;

    static final Engine ENGINE =
            new Engine(new Catalog(List.of(new Catalog.Entry("probe", "lab", new Labels(), Probe::new))));

    private final EPackage model = EcoreFactory.eINSTANCE.createEPackage();

    private Probe() {
        EClass specimen = type("Specimen");
        field(specimen, "specimen", TEXT, "key", "true");
        field(specimen, "height", NUMBER, "unit", "mm", "above", "0");
        field(specimen, "state", TEXT, "choices", "intact,remoulded");
        EClass readings = type("Readings");
        field(readings, "specimen", CorePackage.Literals.TEXTS, "refers", "specimens");
        field(readings, "time", NUMBERS, "unit", "min");
        field(readings, "axialDisplacement", NUMBERS, "unit", "mm");
        field(readings, "load", NUMBERS, "unit", "N", "min", "0");
        field(readings, "porePressure", NUMBERS, "unit", "kPa");
        EClass input = type("Input");
        field(input, "waterContent", NUMBER, "unit", "%");
        field(input, "plasticLimit", NUMBER, "unit", "%", "np", "nonPlastic");
        field(input, "nonPlastic", EcorePackage.Literals.EBOOLEAN);
        table(input, "specimens", specimen, -1);
        table(input, "readings", readings, 1);
        type("Results");
    }

    static SoilModule module() throws Failure {
        return ENGINE.module("probe");
    }

    static TableForm table(String name) throws Failure {
        return module().inputForm().table(name).orElseThrow();
    }

    static SheetReader reader() {
        return new SheetReader(ENGINE, note -> {});
    }

    @Override
    public EPackage model() {
        return model;
    }

    @Override
    public void calculate(EObject input, EObject results, Run run) {
        run.progress(1);
    }

    private EClass type(String name) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        model.getEClassifiers().add(type);
        return type;
    }

    private static void field(EClass owner, String name, EDataType type, String... details) {
        EAttribute field = EcoreFactory.eINSTANCE.createEAttribute();
        field.setName(name);
        field.setEType(type);
        field.setUnsettable(true);
        for (int i = 0; i < details.length; i += 2) {
            EcoreUtil.setAnnotation(field, "urn:soilbench:field", details[i], details[i + 1]);
        }
        owner.getEStructuralFeatures().add(field);
    }

    private static void table(EClass owner, String name, EClass row, int most) {
        EReference table = EcoreFactory.eINSTANCE.createEReference();
        table.setName(name);
        table.setEType(row);
        table.setContainment(true);
        table.setUpperBound(most);
        owner.getEStructuralFeatures().add(table);
    }

    private static final class Labels implements BundleFiles {
        @Override
        public String id() {
            return "probe";
        }

        @Override
        public String version() {
            return "1.0.0";
        }

        @Override
        public List<URL> files(String folder) {
            try {
                Path here = Path.of("test/org/soilbench/sheets");
                return List.of(
                        here.resolve("probe.properties").toUri().toURL(),
                        here.resolve("probe_zh_TW.properties").toUri().toURL());
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public List<BundleFiles> required() {
            return List.of();
        }
    }
}
