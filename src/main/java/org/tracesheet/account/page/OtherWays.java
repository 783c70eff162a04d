package org.tracesheet.account.page;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.tracesheet.account.SignInMethod;

/** Every {@link SignInMethod}, for the templates. */
@Component
class OtherWays {

    private final ObjectProvider<SignInMethod> ways;

    OtherWays(ObjectProvider<SignInMethod> ways) {
        this.ways = ways;
    }

    public List<SignInMethod.SignInButton> links() {
        return ways.orderedStream().flatMap(way -> way.links().stream()).toList();
    }
}
