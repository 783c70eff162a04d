package org.tracesheet.account;

import static org.tracesheet.account.Audience.ADMIN;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Where an administrator invites instructors and resets passwords, in the browser or through the API. */
@Controller
@Allow(ADMIN)
class PeopleController {

    record Invitation(@Nullable String name, @Nullable String email) {}

    record Person(long id, String name, @Nullable String email, boolean instructor, boolean administrator) {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final PasswordLinks links;

    PeopleController(Accounts accounts, Passwords passwords, PasswordLinks links) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.links = links;
    }

    @GetMapping("/admin/people")
    ModelAndView page(@RequestParam(defaultValue = "") String login) {
        return new ModelAndView("account/people", Map.of("login", login, "people", find(login)));
    }

    @PostMapping("/admin/people")
    ModelAndView invite(Invitation invitation, RedirectAttributes flash) {
        return Forms.submit(() -> page("").addObject("invitation", invitation), () -> {
            flash.addFlashAttribute("issued", inviteByApi(invitation));
            return "/admin/people";
        });
    }

    @PostMapping("/admin/people/{id}/link")
    String reset(@PathVariable long id, RedirectAttributes flash) {
        flash.addFlashAttribute("issued", links.reset(id));
        return "redirect:/admin/people";
    }

    /** The accounts that go by an email or id; without one, the instructors. */
    @ResponseBody
    @GetMapping("/api/accounts")
    List<Person> find(@RequestParam(defaultValue = "") String login) {
        List<Account> found = login.isBlank()
                ? accounts.findByInstructorTrueAndIdNotOrderByName(Account.ADMIN_TOKEN)
                : passwords.called(login);
        return found.stream()
                .map(one -> new Person(one.id(), one.name(), one.email(), one.isTeacher(), one.isAdmin()))
                .toList();
    }

    @ResponseBody
    @ResponseStatus(HttpStatus.CREATED)
    @PostMapping("/api/instructors")
    PasswordLinks.Issued inviteByApi(@RequestBody Invitation invitation) {
        return links.inviteInstructor(invitation.name(), invitation.email());
    }

    @ResponseBody
    @PostMapping("/api/accounts/{id}/link")
    PasswordLinks.Issued resetByApi(@PathVariable long id) {
        return links.reset(id);
    }
}
