package org.tracesheet.authoring;

import static org.tracesheet.web.Audience.ANYONE;

import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.tracesheet.attempt.control.PracticePause;
import org.tracesheet.kind.Kinds;
import org.tracesheet.view.ProblemView;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;
import org.tracesheet.worksheet.WorksheetSchema;
import tools.jackson.databind.node.ObjectNode;

/** What authors look up. It shows no answers, and no example at all while an exam has practice switched off. */
@Controller
@Allow(ANYONE)
class GalleryController {

    private static final String SCHEMA = "/schema/worksheet.json";

    private final PracticePause pause;
    private final PublicUrl publicUrl;

    GalleryController(PracticePause pause, PublicUrl publicUrl) {
        this.publicUrl = publicUrl;
        this.pause = pause;
    }

    @GetMapping("/kinds")
    String gallery(Model model) {
        model.addAttribute("topics", Kinds.topics()).addAttribute("schema", publicUrl.of(SCHEMA));
        return "authoring/gallery";
    }

    @GetMapping("/kinds/{name}")
    String kind(@PathVariable String name, Locale locale, Model model) {
        KindGuide guide = KindGuide.of(Kinds.find(name).orElseThrow(HttpStatusException::notFound));
        model.addAttribute("guide", guide)
                .addAttribute("seed", KindGuide.SEED)
                .addAttribute(
                        "sheet",
                        pause.isPaused() ? null : ProblemView.of(guide.example().pose(), locale));
        return "authoring/kind";
    }

    @GetMapping(path = SCHEMA, produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    ObjectNode schema(Locale locale) {
        return WorksheetSchema.in(locale);
    }
}
