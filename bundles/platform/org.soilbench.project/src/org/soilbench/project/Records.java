package org.soilbench.project;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;

/** Loads records on demand, and decides when a stored outcome still stands. */
final class Records {
    private static final int BLOBS_REMEMBERED = 64;

    private final Engine engine;
    private final Codec codec;
    private final Linking linking;
    private final LinkedHashMap<String, SoftReference<Object>> recent = new LinkedHashMap<>(16, 0.75f, true);

    Records(Engine engine, Codec codec, Linking linking) {
        this.linking = linking;
        this.engine = engine;
        this.codec = codec;
    }

    <T> T load(String hash, Class<T> type) throws Failure {
        Object value = recalled(hash);
        return type.isInstance(value) ? type.cast(value) : remember(hash, codec.read(hash, type));
    }

    String save(Object value) throws Failure {
        String hash = codec.write(value);
        remember(hash, value);
        return hash;
    }

    /** A hash of what a sheet says, whatever the order of its fields and columns and the form of its file. */
    String fingerprint(Data header, Data input) throws Failure {
        Map<String, Table> tables = new TreeMap<>();
        input.tables()
                .forEach((name, table) -> tables.put(name, new Table(table.size(), new TreeMap<>(table.columns()))));
        return codec.hash(List.of(new TreeMap<>(header.fields()), new TreeMap<>(input.fields()), tables));
    }

    void rolledBack() {
        codec.rolledBack();
    }

    StoredContent stored(SoilRecord record) throws Failure {
        return record.getContent().isEmpty() ? StoredContent.EMPTY : load(record.getContent(), StoredContent.class);
    }

    Optional<Outcome> storedOutcome(SoilRecord record) throws Failure {
        return record.getOutcome().isEmpty() ? Optional.empty() : Optional.of(load(record.getOutcome(), Outcome.class));
    }

    /** The module that can calculate a record; a failure, naming what to install, where there is none. */
    SoilModule module(SoilRecord record) throws Failure {
        String type = record.getModuleType();
        if (record.isReported()) {
            throw Project.failure("record.reported");
        }
        if (!engine.isInstalled(type)) {
            throw type.isEmpty() ? Project.failure("record.unmapped") : Project.failure("record.module-missing", type);
        }
        SoilModule module = engine.module(type);
        StoredContent stored = stored(record);
        if (stored.isNewerThan(module)) {
            throw Project.failure("record.module-older", type, stored.moduleVersion());
        }
        return module;
    }

    Optional<SoilModule> usableModule(SoilRecord record) {
        try {
            return Optional.of(module(record));
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    Content content(SoilRecord record) throws Failure {
        Optional<SoilModule> module = usableModule(record);
        if (module.isEmpty()) {
            return stored(record).asStored();
        }
        Content content = stored(record).readBy(module.get());
        boolean follows = record.getStatus() == Status.DRAFT && hasSourceBehind(record);
        return follows ? linking.followed(module.get(), content) : content;
    }

    /** A draft follows its module, and those of its sources, to a new version; a checked or approved one does not. */
    Optional<Outcome> outcome(SoilRecord record) throws Failure {
        if (!isBehind(record)) {
            return storedOutcome(record);
        }
        String key = state(record);
        if (recalled(key) instanceof Outcome known) {
            return Optional.of(known);
        }
        try {
            return Optional.of(remember(key, linking.calculate(module(record), content(record), fraction -> {})));
        } catch (Refused e) {
            return Optional.empty();
        }
    }

    RecordView view(SoilRecord record) throws Failure {
        Content content = content(record);
        Optional<Outcome> outcome = outcome(record);
        SoilModule module;
        try {
            module = module(record);
        } catch (Failure e) {
            return new RecordView(content, outcome, List.of(), Optional.of(e.text()), record.isOutdated());
        }
        if (record.getStatus() == Status.APPROVED || record.getStatus() == Status.NOT_TESTABLE) {
            Text locked = Project.MESSAGES.text("record." + record.getStatus().getLiteral());
            boolean altered = outcome.isPresent()
                    && (isFromOtherVersion(record, outcome.get()) && !isAlike(outcome, recalculated(record))
                            || hasSourceBehind(record) && linking.hasMovedOn(module, content));
            return new RecordView(content, outcome, List.of(), Optional.of(locked), record.isOutdated() || altered);
        }
        List<Problem> problems = List.of();
        if (outcome.isEmpty()) {
            try {
                outcome = Optional.of(linking.calculate(module, content, fraction -> {}));
            } catch (Refused e) {
                problems = e.problems();
            }
        }
        return new RecordView(content, outcome, problems, Optional.empty(), false);
    }

    /** Whether two outcomes print the same results and raise the same findings. */
    static boolean isAlike(Optional<Outcome> one, Optional<Outcome> other) {
        return one.isPresent() && other.isPresent()
                ? Differences.between(one.get(), other.get()).isEmpty()
                : one.isEmpty() && other.isEmpty();
    }

    Outcome recalculate(SoilRecord record) throws Failure {
        Content content = content(record);
        return CalibrationExpiry.check(module(record).calculate(content.input()), content.header());
    }

    private Optional<Outcome> recalculated(SoilRecord record) throws Failure {
        try {
            return Optional.of(recalculate(record));
        } catch (Refused e) {
            return Optional.empty();
        }
    }

    /** Whether it is a draft whose stored outcome predates the installed version of a module that it rests on. */
    private boolean isBehind(SoilRecord record) throws Failure {
        Optional<Outcome> stored = record.getStatus() == Status.DRAFT ? storedOutcome(record) : Optional.empty();
        return stored.isPresent()
                && (isFromOtherVersion(record, stored.get())
                        || hasSourceBehind(record) && usableModule(record).isPresent());
    }

    private boolean hasSourceBehind(SoilRecord record) throws Failure {
        for (SoilRecord source : linking.sources(record)) {
            if (isBehind(source)) {
                return true;
            }
        }
        return false;
    }

    /** Changes whenever the record, or anything that it links to, does. */
    private String state(SoilRecord record) {
        return List.of(record.getNumber(), record.getStatus(), record.getContent(), record.getOutcome())
                + linking.sources(record).stream().map(this::state).toList().toString();
    }

    private boolean isFromOtherVersion(SoilRecord record, Outcome stored) {
        boolean differs = engine.catalog().modules().stream()
                .anyMatch(plugin -> plugin.type().equals(stored.type())
                        && !plugin.bundle().version().equals(stored.version()));
        return differs && usableModule(record).isPresent();
    }

    private @Nullable Object recalled(String key) {
        synchronized (recent) {
            return Optional.ofNullable(recent.get(key)).map(SoftReference::get).orElse(null);
        }
    }

    private <T> T remember(String hash, T value) {
        synchronized (recent) {
            recent.put(hash, new SoftReference<>(value));
            if (recent.size() > BLOBS_REMEMBERED) {
                recent.pollFirstEntry();
            }
        }
        return value;
    }
}
