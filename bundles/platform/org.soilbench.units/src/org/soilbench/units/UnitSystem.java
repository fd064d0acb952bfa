package org.soilbench.units;

import java.util.HashMap;
import java.util.Map;

/** The units in which a laboratory likes to see its numbers. What is stored and calculated does not change. */
public enum UnitSystem {
    /** The units that the modules declare. */
    SI(""),
    /** Gravitational metric units. */
    KGF("""
            kPa=kgf/cm2 MPa=kgf/cm2 N=kgf kN=tf kN/m=tf/m kN/m3=tf/m3 Mg/m3=g/cm3 N.m=kgf.cm
            m2/MN=cm2/kgf 1/kPa=cm2/kgf m2/yr=cm2/s"""),
    /** United States customary units. Specimens are still weighed in grams. */
    US("""
            kPa=psi MPa=ksi N=lbf kN=kip kN/m=kip/ft kN/m3=pcf Mg/m3=lb/ft3 N.m=lbf.in m2/MN=ft2/kip 1/kPa=1/psi
            mm=in cm=in m=ft mm2=in2 cm2=in2 m2=ft2 m3=ft3 mm/min=in/min m/s=ft/s m2/yr=ft2/yr m3/s=ft3/s
            m3/s/m=ft3/s/ft degC=degF""");

    private final Map<Unit, Unit> preferred = new HashMap<>();

    UnitSystem(String replacements) {
        for (String replacement : replacements.split("\\s+")) {
            String[] units = replacement.split("=");
            if (units.length == 2) {
                preferred.put(Unit.of(units[0]), Unit.of(units[1]));
            }
        }
    }

    /** The unit in which to show a field that is declared in the given one. Each converts to the other. */
    public Unit display(Unit declared) {
        return preferred.getOrDefault(declared, declared);
    }
}
