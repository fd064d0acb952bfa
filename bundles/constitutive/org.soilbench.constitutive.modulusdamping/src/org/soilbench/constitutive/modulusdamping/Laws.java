package org.soilbench.constitutive.modulusdamping;

import org.soilbench.mechanics.dynamics.DampingLaw;
import org.soilbench.mechanics.dynamics.ModulusCurve;
import org.soilbench.mechanics.dynamics.StrainLaw;

/** The three laws in use. The strain law gives NaN where it was not needed. */
record Laws(StrainLaw strain, ModulusCurve modulus, DampingLaw damping) {}
