package org.soilbench.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SitePackage;
import org.soilbench.store.NodeRow;

/** The parts of a project as EMF objects, and as the rows that store them. Children stand in the order of their numbers. */
final class Tree {
    static final int ROOT = 1;

    private static final String STORED = "urn:soilbench:stored";
    private static final Comparator<Node> BY_NUMBER = Comparator.comparingInt(Node::getNumber);

    private final Map<Integer, Node> nodes = new HashMap<>();
    private int lastNumber;
    private @Nullable LabNumbers labNumbers;

    /** Whether the model marks an attribute as a {@code blob} or as {@code derived}. */
    static boolean isMarked(EAttribute attribute, String mark) {
        EAnnotation stored = attribute.getEAnnotation(STORED);
        return stored != null && stored.getDetails().containsKey(mark);
    }

    static NodeRow row(Node node) {
        var attributes = new JsonObject();
        List<String> blobs = new ArrayList<>();
        for (EAttribute attribute : node.eClass().getEAllAttributes()) {
            Object value = node.eGet(attribute);
            if (value instanceof List<?> numbers) {
                var array = new JsonArray();
                numbers.forEach(number -> array.add((Number) number));
                attributes.add(attribute.getName(), array);
            } else if (!Objects.equals(value, attribute.getDefaultValue())
                    && attribute != SitePackage.Literals.NODE__NUMBER) {
                attributes.addProperty(attribute.getName(), String.valueOf(value));
                if (isMarked(attribute, "blob")) {
                    blobs.add(String.valueOf(value));
                }
            }
        }
        int parent = node.eContainer() instanceof Node holder ? holder.getNumber() : 0;
        boolean deleted = parent == 0 && !(node instanceof Site);
        return new NodeRow(node.getNumber(), parent, node.eClass().getName(), attributes.toString(), blobs, deleted);
    }

    synchronized Site site() {
        return (Site) Objects.requireNonNull(nodes.get(ROOT));
    }

    /** The part with a number, even if it was deleted. */
    synchronized Optional<Node> find(int number) {
        return Optional.ofNullable(nodes.get(number));
    }

    synchronized <N extends Node> List<N> snapshot(Collection<N> children) {
        return List.copyOf(children);
    }

    /** Everything of a class at or below a part, in the order of the tree. */
    synchronized <N extends Node> List<N> below(Node top, Class<N> type) {
        List<N> found = new ArrayList<>();
        EcoreUtil.getAllContents(List.of(top)).forEachRemaining(node -> {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
        });
        return found;
    }

    synchronized LabNumbers labNumbers() {
        LabNumbers known = labNumbers;
        if (known == null) {
            known = new LabNumbers();
            below(site(), Sample.class).forEach(known::add);
            labNumbers = known;
        }
        return known;
    }

    /** Call after a sample's attributes have changed. */
    synchronized void forgetLabNumbers() {
        labNumbers = null;
    }

    /** Gives a new part its number. */
    synchronized void register(Node node) {
        if (node instanceof Sample sample) {
            labNumbers().add(sample);
        }
        node.setNumber(++lastNumber);
        nodes.put(node.getNumber(), node);
    }

    @SuppressWarnings("unchecked") // every containment of the model is a list of nodes
    synchronized void place(Node node, Node parent) {
        if (node.eContainer() == parent) {
            return;
        }
        EReference holding = parent.eClass().getEAllContainments().stream()
                .filter(reference -> reference.getEReferenceType().isInstance(node))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        parent.eClass().getName() + " holds no " + node.eClass().getName()));
        EList<Node> siblings = (EList<Node>) parent.eGet(holding);
        ((InternalEList<Node>) siblings).addUnique(-Collections.binarySearch(siblings, node, BY_NUMBER) - 1, node);
    }

    synchronized void remove(Node node) {
        EcoreUtil.remove(node);
        forgetLabNumbers();
    }

    /** Puts parts into the states that the rows give, whether to load a file or to undo a change. */
    synchronized void apply(List<NodeRow> rows) {
        forgetLabNumbers();
        for (NodeRow row : rows) {
            var type = (EClass) SitePackage.eINSTANCE.getEClassifier(row.kind());
            Node node = nodes.computeIfAbsent(row.number(), number -> (Node) EcoreUtil.create(type));
            fill(node, JsonParser.parseString(row.attributes()).getAsJsonObject());
            node.setNumber(row.number());
            lastNumber = Math.max(lastNumber, row.number());
        }
        for (NodeRow row : rows) {
            Node node = nodes.get(row.number());
            if (row.deleted()) {
                remove(node);
            } else if (row.number() != ROOT) {
                place(node, Objects.requireNonNull(nodes.get(row.parent())));
            }
        }
    }

    private static void fill(Node node, JsonObject attributes) {
        for (EAttribute attribute : node.eClass().getEAllAttributes()) {
            JsonElement value = attributes.get(attribute.getName());
            if (value == null) {
                node.eUnset(attribute);
            } else if (value instanceof JsonArray numbers) {
                node.eSet(
                        attribute,
                        numbers.asList().stream().map(JsonElement::getAsInt).toList());
            } else {
                node.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value.getAsString()));
            }
        }
    }
}
