package org.tracesheet.account;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Every {@link WayIn}, for the templates. */
@Component
class OtherWays {

    private final ObjectProvider<WayIn> ways;

    OtherWays(ObjectProvider<WayIn> ways) {
        this.ways = ways;
    }

    public List<WayIn.Link> links() {
        return ways.orderedStream().flatMap(way -> way.links().stream()).toList();
    }
}
