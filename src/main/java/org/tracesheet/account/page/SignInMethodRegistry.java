package org.tracesheet.account.page;

import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.account.SignInMethod;

/** Gives templates the buttons of every {@link SignInMethod}. */
@Component
class SignInMethodRegistry {

    private final List<SignInMethod> methods;

    SignInMethodRegistry(List<SignInMethod> methods) {
        this.methods = methods;
    }

    public List<SignInMethod.SignInButton> buttons() {
        return methods.stream().flatMap(method -> method.links().stream()).toList();
    }
}
