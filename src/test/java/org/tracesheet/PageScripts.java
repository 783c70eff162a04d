package org.tracesheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;

/** What the {@link Browser} runs inside a page. */
final class PageScripts {

    /** Finds the visible match of a selector by its words: whole words first, and in the main part first. */
    static final String FIND_BY_NAME = """
            const tidy = text => (text ?? '').replace(/\\s+/g, ' ').trim();
            const names = e => [e.ariaLabel, e.innerText, e.type === 'submit' ? e.value : '',
                e.ariaLabelledByElements?.map(label => label.textContent).join(' '),
                ...[...(e.labels ?? [])].map(label => label.innerText)].map(tidy);
            const shown = [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility())
                .sort((a, b) => !a.closest('main') - !b.closest('main'));
            return shown.find(e => names(e).includes(arguments[1]))
                ?? shown.find(e => names(e).some(name => name.startsWith(arguments[1])));
            """;

    /** Run before a click: notes whether it should lead to another page. */
    static final String WATCH_CLICK = """
            const e = arguments[0];
            const link = e.href && !e.target && !(e.hash && e.href.split('#')[0] === location.href.split('#')[0]);
            const submits = e.type === 'submit' && e.form && e.form.method !== 'dialog'
                && (e.formNoValidate || e.form.noValidate || e.form.matches(':valid'));
            window.leaving = link || submits ? [] : undefined;
            for (const type of ['click', 'submit']) {
                addEventListener(type, event => window.leaving?.push(event), {capture: true, once: true});
            }
            """;

    /** True once that page has loaded, or a script has cancelled the navigation. */
    static final String HAS_ARRIVED = """
            return window.leaving?.some(event => event.defaultPrevented) ?? document.readyState === 'complete';
            """;

    static final String AXE = read("axe.min.js");

    /** Asks for violations only. axe's Java builder also describes every element that passes, which is far slower. */
    static final String AXE_VIOLATIONS = """
            const [tags, done] = arguments;
            axe.run(document, {runOnly: tags, resultTypes: ['violations']}).then(
                results => done(results.violations.map(
                    rule => `${rule.id}: ${rule.help} ${rule.nodes.map(node => node.html)}`)),
                error => done([`axe failed: ${error}`]));
            """;

    private PageScripts() {}

    private static String read(String resource) {
        try {
            return new ClassPathResource(resource).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
