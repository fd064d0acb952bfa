package org.soilbench.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.data.Data;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;

/** Shares a sheet's header between a record and the sample and location that hold it. */
public final class Headers {
    private static final List<String> OF_SAMPLE =
            List.of("location", "sample", "depth", "labNumber", "sampleType", "sampleId");

    private Headers() {}

    /** Whether a header field comes from the record's holder, so that it is edited there. */
    public static boolean isInherited(Holder holder, String field) {
        return holder instanceof Sample
                ? OF_SAMPLE.contains(field)
                : holder instanceof Location && field.equals("location");
    }

    /** The depth of a record's specimen in m, failing that of its sample, and failing that NaN. */
    public static double depth(Data header) {
        Object depth =
                header.fields().getOrDefault("specimenDepth", header.fields().get("depth"));
        return depth instanceof Double metres ? metres : Double.NaN;
    }

    /** A sample's top in m, or NaN where it is no number. */
    public static double depth(Sample sample) {
        return sample.getTop().strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")
                ? Double.parseDouble(sample.getTop())
                : Double.NaN;
    }

    static Data own(Holder holder, Data header) {
        Map<String, Object> fields = new LinkedHashMap<>(header.fields());
        fields.keySet().removeIf(field -> isInherited(holder, field));
        return new Data(fields, Map.of());
    }

    static Data whole(SoilRecord record, Data own) {
        Map<String, Object> fields = new LinkedHashMap<>(own.fields());
        if (record.eContainer() instanceof Location location) {
            fields.put("location", location.getIdentifier());
        } else if (record.eContainer() instanceof Sample sample) {
            fields.put("location", sample.eContainer() instanceof Location location ? location.getIdentifier() : "");
            fields.put("sample", sample.getReference());
            fields.put("depth", Double.isNaN(depth(sample)) ? "" : Double.valueOf(depth(sample)));
            fields.put("labNumber", sample.getLabNumber());
            fields.put("sampleType", sample.getSampleType());
            fields.put("sampleId", sample.getIdentifier());
            fields.putIfAbsent("description", sample.getDescription());
        }
        fields.values().removeIf(""::equals);
        return new Data(fields, Map.of());
    }
}
