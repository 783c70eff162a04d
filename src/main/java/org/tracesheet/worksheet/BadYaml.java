package org.tracesheet.worksheet;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tracesheet.language.BadInput;

/** Everything that is wrong with a worksheet or a {@code course.yaml}, in the order of the file. */
public final class BadYaml extends BadInput {

    private final transient List<Fault> faults;

    BadYaml(List<Fault> faults) {
        super(faults.get(0).text());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Every fault in English, a line each. */
    @Override
    public String getMessage() {
        return faults.stream().map(fault -> fault.text().inEnglish()).collect(joining("\n"));
    }
}
