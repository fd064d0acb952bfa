package org.soilbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SiteFactory;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;

/** The changes that one {@link Project#edit} can make to the tree. {@link #record} changes what a record holds. */
public final class Edit {
    /** The largest attachment, in bytes. */
    static final int LARGEST_ATTACHMENT = 500_000_000;

    private final Project project;
    private final Transaction transaction;

    Edit(Project project, Transaction transaction) {
        this.project = project;
        this.transaction = transaction;
    }

    public Project project() {
        return project;
    }

    /** The changes to one record's input, links and results. */
    public RecordEdit record(SoilRecord record) {
        return new RecordEdit(project, transaction, record);
    }

    /** The changes to one record's status. */
    public Approval status(SoilRecord record) {
        return new Approval(project, transaction, record);
    }

    /** The location with this key, added if there is none. */
    public Location location(String identifier) {
        return project.children(project.site().getLocations()).stream()
                .filter(location -> location.getIdentifier().equals(identifier))
                .findFirst()
                .orElseGet(() -> add(
                        SiteFactory.eINSTANCE.createLocation(),
                        project.site(),
                        added -> added.setIdentifier(identifier)));
    }

    /** Adds a sample, with the next lab number unless it is given one. */
    public Sample addSample(Location location, Consumer<Sample> attributes) {
        return add(SiteFactory.eINSTANCE.createSample(), location, attributes.andThen(sample -> {
            if (sample.getLabNumber().isEmpty()) {
                sample.setLabNumber(project.tree().labNumbers().next());
            }
        }));
    }

    /** Adds an empty draft. */
    public SoilRecord addRecord(Holder holder, String type) {
        return add(SiteFactory.eINSTANCE.createSoilRecord(), holder, record -> record.setModuleType(type));
    }

    /** Adds a scheduled test. Its type is empty while the client's name for it is mapped to no module. */
    public SoilRecord schedule(Holder holder, String type, String scheduledAs, String dueOn) {
        return add(SiteFactory.eINSTANCE.createSoilRecord(), holder, record -> {
            record.setModuleType(type);
            record.setStatus(Status.SCHEDULED);
            record.setScheduledAs(scheduledAs);
            record.setDueOn(dueOn);
        });
    }

    /** Adds an issue with its files, by name. It cannot be changed or undone, nor can anything before it. */
    public Issue addIssue(Consumer<Issue> attributes, Map<String, byte[]> files) throws Failure {
        Issue issue = add(SiteFactory.eINSTANCE.createIssue(), project.site(), attributes);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            attach(issue, file.getKey(), file.getValue());
        }
        transaction.forbidUndo();
        return issue;
    }

    /** Changes a part's own attributes, such as a name or a depth. What identifies an approved result stays. */
    public <N extends Node> void change(N node, Consumer<N> attributes) throws Failure {
        refuseIfFrozen(node);
        List<String> keys = keys(node);
        transaction.change(node, () -> attributes.accept(node));
        if (!keys.equals(keys(node))) {
            refuseIfApproved(node);
            refuseIfRepeated(node);
        }
    }

    /** Moves a sample to another location, or a record to another holder. */
    public void move(Node node, Holder target) throws Failure {
        if (!(node instanceof SoilRecord || node instanceof Sample && target instanceof Location)) {
            throw Project.failure("edit.cannot-move", Titles.of(project, node), Titles.of(project, target));
        }
        refuseIfApproved(node);
        String from = Titles.full(project, node).english();
        transaction.touch(node);
        project.tree().place(node, target);
        transaction.note(
                node, Transaction.WHOLE, from, Titles.full(project, node).english());
    }

    /** Takes parts, and all that they hold, out of the project. The file keeps them for the history. */
    public void delete(List<? extends Node> nodes) throws Failure {
        for (Node node : nodes) {
            refuseIfFrozen(node);
            if (node instanceof Site) {
                throw Project.failure("edit.frozen", Titles.of(project, node));
            }
            refuseIfApproved(
                    node instanceof Attachment && node.eContainer() instanceof SoilRecord holder ? holder : node);
            transaction.note(node, Transaction.WHOLE, Titles.full(project, node).english(), "");
            transaction.touch(node);
            project.tree().remove(node);
        }
        for (SoilRecord taker : project.all(SoilRecord.class)) {
            for (int number : taker.getSources()) {
                Node source = project.find(number).orElseThrow();
                if (!project.contains(source)) {
                    throw Project.failure("edit.is-linked", Titles.of(project, source), Titles.full(project, taker));
                }
            }
        }
    }

    /** Copies a record as a draft, or a sample or location with drafts of its records. */
    public Node duplicate(Node node) throws Failure {
        return copy(node, (Holder) node.eContainer(), true);
    }

    /** Keeps a file with a part. The same file under the same name is kept once. */
    public Attachment attach(Node node, String name, byte[] bytes) throws Failure {
        refuseIfFrozen(node);
        if (bytes.length > LARGEST_ATTACHMENT) {
            throw Project.failure("edit.attachment-too-large", name, LARGEST_ATTACHMENT / 1_000_000);
        }
        String hash = project.file().blobs().put(bytes, List.of());
        return project.children(node.getAttachments()).stream()
                .filter(kept -> kept.getBytes().equals(hash) && kept.getName().equals(name))
                .findFirst()
                .orElseGet(() -> add(SiteFactory.eINSTANCE.createAttachment(), node, attachment -> {
                    attachment.setName(name);
                    attachment.setSize(bytes.length);
                    attachment.setBytes(hash);
                }));
    }

    /** Keeps a copy of a file with a part, under the file's name. */
    public Attachment attach(Node node, Path file) throws Failure {
        try {
            if (Files.size(file) > LARGEST_ATTACHMENT) {
                throw Project.failure("edit.attachment-too-large", file, LARGEST_ATTACHMENT / 1_000_000);
            }
            return attach(node, String.valueOf(file.getFileName()), Files.readAllBytes(file));
        } catch (IOException e) {
            throw Project.failure("attach.unreadable", file);
        }
    }

    /** Keeps what an exchange format gave beyond the model, for {@link Project#kept}. */
    public void keep(Node node, Map<String, String> values) throws Failure {
        transaction.touch(node);
        node.setKept(values.isEmpty() ? "" : project.records().save(new Kept(new TreeMap<>(values))));
    }

    private <N extends Node> N add(N node, Node parent, Consumer<N> attributes) {
        attributes.accept(node);
        transaction.add(node, parent);
        transaction.note(node, Transaction.WHOLE, "", Titles.full(project, node).english());
        return node;
    }

    private Node copy(Node node, Holder parent, boolean renamed) throws Failure {
        String suffix = renamed ? " (2)" : "";
        if (node instanceof SoilRecord record) {
            SoilRecord copy = addRecord(parent, record.getModuleType());
            copy.setName(record.getName().isEmpty() ? "" : record.getName() + suffix);
            record(copy)
                    .setContent(project.records()
                            .stored(record)
                            .readBy(project.records().module(record)));
            return copy;
        }
        Holder copy = switch (node) {
            case Sample sample ->
                addSample((Location) parent, added -> {
                    added.setTop(sample.getTop());
                    added.setReference(sample.getReference() + suffix);
                    added.setSampleType(sample.getSampleType());
                    added.setDescription(sample.getDescription());
                });
            case Location location -> location(unusedIdentifier(location.getIdentifier()));
            default -> throw Project.failure("edit.frozen", Titles.of(project, node));
        };
        for (var child : List.copyOf(node.eContents())) {
            if (child instanceof Sample
                    || child instanceof SoilRecord record
                            && project.records().usableModule(record).isPresent()) {
                copy((Node) child, copy, false);
            }
        }
        return copy;
    }

    private String unusedIdentifier(String stem) {
        List<String> used = project.all(Location.class).stream()
                .map(Location::getIdentifier)
                .toList();
        return Stream.iterate(2, n -> n + 1)
                .map(n -> stem + " (" + n + ")")
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> keys(Node node) {
        return switch (node) {
            case Location location -> List.of(location.getIdentifier());
            case Sample sample ->
                List.of(
                        sample.getTop(),
                        sample.getReference(),
                        sample.getSampleType(),
                        sample.getIdentifier(),
                        sample.getLabNumber());
            default -> List.of();
        };
    }

    private void refuseIfRepeated(Node node) throws Failure {
        boolean repeated = node instanceof Sample sample
                ? project.all(Sample.class).stream()
                        .anyMatch(
                                other -> other != sample && other.getLabNumber().equals(sample.getLabNumber()))
                : project.all(Location.class).stream()
                        .anyMatch(other -> other != node && keys(other).equals(keys(node)));
        if (repeated) {
            throw Project.failure("edit.repeated", keys(node).getLast());
        }
    }

    private void refuseIfApproved(Node node) throws Failure {
        for (SoilRecord record : project.all(node, SoilRecord.class)) {
            if (record.getStatus() == Status.APPROVED) {
                throw Project.failure("edit.holds-approved", Titles.full(project, record));
            }
        }
    }

    private void refuseIfFrozen(Node node) throws Failure {
        Node part = node instanceof Attachment && node.eContainer() instanceof Node holder ? holder : node;
        if ((part instanceof Issue || part instanceof Revision) && !transaction.isNew(part)) {
            throw Project.failure("edit.frozen", Titles.of(project, part));
        }
    }
}
