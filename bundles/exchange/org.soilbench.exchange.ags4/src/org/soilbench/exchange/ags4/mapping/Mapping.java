package org.soilbench.exchange.ags4.mapping;

import java.util.List;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Form;

/**
 * A module's groups.
 *
 * @param shown the module's results, with none hidden that a file can give: they have no input to be printed from
 */
public record Mapping(SoilModule module, List<Part> parts, Form shown) {}
