package org.soilbench.project;

import java.util.Map;

/** What an exchange format gave beyond the model, as stored. */
record Kept(Map<String, String> values) {}
