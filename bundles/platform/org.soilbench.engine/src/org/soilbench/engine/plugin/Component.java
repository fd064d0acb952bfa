package org.soilbench.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A plugin as its bundle's Declarative Services files declare it, for a bundle that is not running. */
public record Component(String type, String kind, String implementation) {
    /** The plugins that a bundle declares. */
    public static List<Component> of(BundleFiles bundle) throws IOException {
        List<Component> components = new ArrayList<>();
        for (URL file : bundle.files("OSGI-INF")) {
            Component component = file.getPath().endsWith(".xml") ? read(file) : null;
            if (component != null && !component.type.isEmpty() && Catalog.KINDS.contains(component.kind)) {
                components.add(component);
            }
        }
        return components;
    }

    private static Component read(URL file) throws IOException {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Map<String, String> properties = new HashMap<>();
        String implementation = "";
        try (InputStream in = file.openStream()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("property")) {
                    properties.putIfAbsent(xml.getAttributeValue(null, "name"), xml.getAttributeValue(null, "value"));
                } else if (element.equals("implementation")) {
                    implementation = xml.getAttributeValue(null, "class");
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(file.getPath() + ": " + e.getMessage(), e);
        }
        properties.values().removeIf(value -> value == null);
        return new Component(properties.getOrDefault("type", ""), properties.getOrDefault("kind", ""), implementation);
    }
}
