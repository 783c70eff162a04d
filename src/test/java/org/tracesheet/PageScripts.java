package org.tracesheet;

/** What the {@link Browser} runs inside a page. */
final class PageScripts {

    /** Finds the visible match of a selector by its words: whole words first, and in the main part first. */
    static final String NAMED = """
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
    static final String WATCH = """
            const e = arguments[0];
            const link = e.href && !e.target && !(e.hash && e.href.split('#')[0] === location.href.split('#')[0]);
            const submits = e.type === 'submit' && e.form && e.form.method !== 'dialog'
                && (e.formNoValidate || e.form.noValidate || e.form.matches(':valid'));
            window.leaving = link || submits ? [] : undefined;
            for (const type of ['click', 'submit']) {
                addEventListener(type, event => window.leaving?.push(event), {capture: true, once: true});
            }
            """;

    /** True once that page has loaded, or a script has called the journey off. */
    static final String ARRIVED = """
            return window.leaving?.some(event => event.defaultPrevented) ?? document.readyState === 'complete';
            """;

    private PageScripts() {}
}
