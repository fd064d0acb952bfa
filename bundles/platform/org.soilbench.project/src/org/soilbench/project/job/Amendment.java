package org.soilbench.project.job;

import org.soilbench.engine.text.Text;

/**
 * One thing that differs from the issue before.
 *
 * @param subject the record, with its sample and location
 * @param before empty where there was nothing
 * @param after empty where there is nothing now
 */
public record Amendment(Text subject, Text label, String unit, Text before, Text after) {}
