package org.tracesheet.admin;

import static org.tracesheet.web.Audience.ADMIN;

import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import tools.jackson.databind.node.ObjectNode;

/** Lets an administrator export or erase one person's data, in the browser or through the API. */
@Controller
@Allow(ADMIN)
class PersonalDataController {

    private static final Logger LOG = LoggerFactory.getLogger(PersonalDataController.class);

    private final PersonService people;
    private final PersonalDataRepository exports;

    PersonalDataController(PersonService people, PersonalDataRepository exports) {
        this.people = people;
        this.exports = exports;
    }

    @GetMapping("/admin/data")
    ModelAndView search(@RequestParam(defaultValue = "") String called) {
        return new ModelAndView("admin/search", Map.of("called", called, "people", find(called)));
    }

    @GetMapping("/admin/data/{person}")
    ModelAndView page(@PathVariable String person) {
        return new ModelAndView("admin/person", "found", people.get(person));
    }

    @GetMapping("/admin/data/{person}/export")
    ResponseEntity<String> download(@PathVariable String person, Viewer viewer) {
        String json = export(person, viewer).toPrettyString();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + person + ".json")
                .body(json);
    }

    @PostMapping("/admin/data/{person}/erase")
    ModelAndView eraseByForm(@PathVariable String person, @RequestParam String confirm, Viewer viewer) {
        return Forms.submit(() -> page(person), () -> {
            erase(person, confirm, viewer);
            Flash.notice("admin.erased");
            return "/admin/data";
        });
    }

    @ResponseBody
    @GetMapping("/api/people")
    List<Person> find(@RequestParam String called) {
        return called.isBlank() ? List.of() : people.search(called);
    }

    @ResponseBody
    @GetMapping("/api/people/{person}")
    ObjectNode export(@PathVariable String person, Viewer viewer) {
        ObjectNode all = exports.export(people.get(person));
        LOG.info("account-{} exported the data of {}", viewer.id(), person);
        return all;
    }

    @ResponseStatus(HttpStatus.NO_CONTENT)
    @DeleteMapping("/api/people/{person}")
    void erase(@PathVariable String person, @RequestParam(defaultValue = "") String confirm, Viewer viewer) {
        people.erase(person, confirm, viewer);
        LOG.info("account-{} erased {}", viewer.id(), person);
    }
}
