package org.soilbench.tests.plugins;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.soilbench.api.Calculation;
import org.soilbench.api.Run;

/**
 * A module that the platform has never heard of: a model, a calculation and its labels. Its second version renames
 * {@code reading} to {@code resistance}, takes the depth in mm, and corrects the strength from 0.4 to 0.5 of it.
 */
public record Penetrometer(int version, EPackage model) implements Calculation<EObject, EObject> {
    static final String SHEET = "type,penetrometer\nlocation,TP-1\nreading (kPa),250\npush (m),0.006\n";

    /** Its first version, as a service. */
    public Penetrometer() {
        this(1, modelOf(1));
    }

    @Override
    public void calculate(EObject input, EObject results, Run run) {
        double resistance = (Double) input.eGet(input.eClass().getEStructuralFeature(0));
        results.eSet(results.eClass().getEStructuralFeature(0), (version == 1 ? 0.4 : 0.5) * resistance);
    }

    @Override
    public void migrate(int fromVersion, Map<String, Object> stored) {
        stored.put("resistance", stored.remove("reading"));
    }

    static EPackage modelOf(int version) {
        EPackage model = EcoreFactory.eINSTANCE.createEPackage();
        EClass input = addClass(model, "Input");
        addNumber(
                input,
                version == 1 ? "reading" : "resistance",
                Map.of("unit", "kPa", "required", "true", "above", "0"));
        addNumber(input, "push", Map.of("unit", version == 1 ? "m" : "mm"));
        addNumber(
                addClass(model, "Results"),
                "strength",
                Map.of("unit", "kPa", "step", "0.1", "summary", "true", "quantity", "effectiveCohesion"));
        return model;
    }

    private static EClass addClass(EPackage model, String name) {
        EClass added = EcoreFactory.eINSTANCE.createEClass();
        added.setName(name);
        model.getEClassifiers().add(added);
        return added;
    }

    private static void addNumber(EClass owner, String name, Map<String, String> details) {
        EAttribute number = EcoreFactory.eINSTANCE.createEAttribute();
        number.setName(name);
        number.setEType(EcorePackage.Literals.EDOUBLE);
        number.setUnsettable(true);
        details.forEach((key, value) -> EcoreUtil.setAnnotation(number, "urn:soilbench:field", key, value));
        owner.getEStructuralFeatures().add(number);
    }
}
