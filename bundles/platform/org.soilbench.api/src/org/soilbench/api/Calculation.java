package org.soilbench.api;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A lab test, constitutive model or analysis. Register it as a Declarative Service with the properties {@code type}
 * (the name on a sheet) and {@code kind} ({@code lab}, {@code constitutive} or {@code analysis}). One instance serves
 * every thread, so it keeps no state.
 *
 * @param <I> the model's class named {@code Input}
 * @param <R> the model's class named {@code Results}
 */
@ConsumerType
public interface Calculation<I extends EObject, R extends EObject> {
    /** The model that holds the classes {@code Input} and {@code Results}. */
    EPackage model();

    /**
     * Fills in the results. The input is a copy that has passed every check that the model declares. A result that is
     * not set, or is set to NaN, is left out.
     */
    void calculate(I input, R results, Run run) throws Refusal;

    /**
     * Draws the charts of results that were reported by someone else and so have no readings, and completes the hidden
     * results that links take. Any result may be missing, and the reported ones cannot be changed.
     */
    default void present(R reported, Run run) {}

    /** The version of the {@code Input} class. Raise it when stored inputs need {@link #migrate}. */
    default int version() {
        return 1;
    }

    /**
     * Brings an input that was stored under {@code fromVersion} to the next version. The map holds each field by name
     * as a {@code Double}, {@code Boolean} or {@code String}, and each table as a list of such maps; change it in place.
     */
    default void migrate(int fromVersion, Map<String, Object> stored) {}
}
