package org.soilbench.project;

import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Text;

/** How places, texts and missing numbers are written in a project file. */
final class JsonForms {
    private JsonForms() {}

    static GsonBuilder builder() {
        return new GsonBuilder()
                .disableHtmlEscaping()
                .enableComplexMapKeySerialization()
                .registerTypeAdapter(Place.class, new Places())
                .registerTypeAdapter(Text.class, new Texts())
                .registerTypeAdapter(double.class, new Numbers())
                // Gson writes a field by the class of its value, which is boxed.
                .registerTypeAdapter(Double.class, new Numbers().nullSafe());
    }

    /** {@code [table, row, name]}. */
    private static final class Places extends TypeAdapter<Place> {
        @Override
        public void write(JsonWriter out, Place place) throws IOException {
            out.beginArray()
                    .value(place.table())
                    .value(place.row())
                    .value(place.name())
                    .endArray();
        }

        @Override
        public Place read(JsonReader in) throws IOException {
            in.beginArray();
            Place place = Place.cell(in.nextString(), in.nextInt(), in.nextString());
            in.endArray();
            return place;
        }
    }

    /** An object with the words under each language. */
    private static final class Texts extends TypeAdapter<Text> {
        @Override
        public void write(JsonWriter out, Text text) throws IOException {
            out.beginObject();
            for (Map.Entry<String, String> words : text.byLanguage().entrySet()) {
                out.name(words.getKey()).value(words.getValue());
            }
            out.endObject();
        }

        @Override
        public Text read(JsonReader in) throws IOException {
            Map<String, String> words = new TreeMap<>();
            for (in.beginObject(); in.hasNext(); ) {
                words.put(in.nextName(), in.nextString());
            }
            in.endObject();
            return new Text(words);
        }
    }

    /** JSON has no NaN or infinity, so they are texts. */
    private static final class Numbers extends TypeAdapter<Double> {
        @Override
        public void write(JsonWriter out, Double number) throws IOException {
            if (!Double.isFinite(number)) {
                out.value(number.toString());
            } else {
                out.value(number.doubleValue());
            }
        }

        @Override
        public Double read(JsonReader in) throws IOException {
            if (in.peek() == JsonToken.STRING) {
                return Double.valueOf(in.nextString());
            }
            return in.nextDouble();
        }
    }
}
