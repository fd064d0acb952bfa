package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;

/**
 * What the editor shows of a record at one moment.
 *
 * @param outcome the latest that there has been, which is kept in view while an entry is unfinished
 * @param fresh whether the outcome is that of the input
 * @param sources where each linked field, cell or table comes from, in words
 */
record Draft(
        Form form,
        Data input,
        Form resultForm,
        Optional<Outcome> outcome,
        boolean fresh,
        List<Remark> remarks,
        Map<Place, String> sources,
        boolean editable) {

    /** Values that are typed but not calculated, such as a header's. */
    static Draft plain(Form form, Data input, boolean editable) {
        return new Draft(form, input, Form.EMPTY, Optional.empty(), false, List.of(), Map.of(), editable);
    }

    /** The same with what has just been typed, until its calculation arrives. */
    Draft with(Data typed) {
        return new Draft(form, typed, resultForm, outcome, fresh, remarks, sources, editable);
    }

    /** The same with the outcome of an input that is only being tried. */
    Draft with(Outcome tried) {
        return new Draft(form, tried.input(), resultForm, Optional.of(tried), true, remarks, sources, editable);
    }

    /** The same, with an outcome that is no longer that of the input. */
    Draft faded() {
        return new Draft(form, input, resultForm, outcome, false, List.of(), sources, editable);
    }

    /** The gravest remark about a place. */
    Optional<Remark> remark(Place place) {
        return remarks.stream().filter(remark -> remark.marks(place, input)).findFirst();
    }
}
