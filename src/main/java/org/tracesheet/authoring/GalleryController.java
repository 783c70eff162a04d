package org.tracesheet.authoring;

import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.attempt.control.PracticePause;
import org.tracesheet.kind.Kinds;
import org.tracesheet.view.ProblemView;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;
import org.tracesheet.worksheet.WorksheetSchema;
import tools.jackson.databind.node.ObjectNode;

/**
 * The public gallery of kinds, and the worksheet schema. It shows no keys, and no examples while practice is paused.
 */
@Controller
@Allow(Audience.ANYONE)
class GalleryController {

    private static final String SCHEMA = "/schema/worksheet.json";

    private final PracticePause pause;
    private final PublicUrl publicUrl;

    GalleryController(PracticePause pause, PublicUrl publicUrl) {
        this.publicUrl = publicUrl;
        this.pause = pause;
    }

    @GetMapping("/kinds")
    ModelAndView gallery() {
        return new ModelAndView("authoring/gallery", "topics", Kinds.topics())
                .addObject("schema", publicUrl.of(SCHEMA));
    }

    @GetMapping("/kinds/{name}")
    ModelAndView kind(@PathVariable String name, Locale locale) {
        KindGuide guide = KindGuide.of(Kinds.find(name).orElseThrow(HttpStatusException::notFound));
        ProblemView example =
                pause.isPaused() ? null : ProblemView.of(guide.example().pose(), locale);
        return new ModelAndView("authoring/kind", "guide", guide)
                .addObject("seed", KindGuide.SEED)
                .addObject("example", example);
    }

    @GetMapping(path = SCHEMA, produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    ObjectNode schema(Locale locale) {
        return WorksheetSchema.in(locale);
    }
}
