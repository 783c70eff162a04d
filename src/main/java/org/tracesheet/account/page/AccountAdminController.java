package org.tracesheet.account.page;

import com.fasterxml.jackson.annotation.JsonTypeName;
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
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.credentials.PasswordLinkService;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** Lets an administrator invite instructors and reset passwords, on a page or through the API. */
@Controller
@Allow(Audience.ADMIN)
class AccountAdminController {

    @JsonTypeName("Invitation")
    record InstructorInvitation(
            @Nullable String name, @Nullable String email) {}

    @JsonTypeName("Person")
    record AccountSummary(long id, String name, @Nullable String email, boolean instructor, boolean administrator) {}

    private final AccountRepository accounts;
    private final PasswordService passwords;
    private final PasswordLinkService links;

    AccountAdminController(AccountRepository accounts, PasswordService passwords, PasswordLinkService links) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.links = links;
    }

    @GetMapping("/admin/people")
    ModelAndView page(@RequestParam(defaultValue = "") String login) {
        return new ModelAndView("account/people", Map.of("login", login, "people", find(login)));
    }

    @PostMapping("/admin/people")
    ModelAndView invite(InstructorInvitation invitation) {
        return Forms.submit(() -> page("").addObject("invitation", invitation), () -> {
            Flash.put("issued", inviteByApi(invitation));
            return "/admin/people";
        });
    }

    @PostMapping("/admin/people/{id}/link")
    String reset(@PathVariable long id) {
        Flash.put("issued", links.reset(id));
        return "redirect:/admin/people";
    }

    /** The accounts with this email or student id; without one, the instructors. */
    @ResponseBody
    @GetMapping("/api/accounts")
    List<AccountSummary> find(@RequestParam(defaultValue = "") String login) {
        List<Account> found = login.isBlank()
                ? accounts.findByInstructorTrueAndIdNotOrderByName(Account.ADMIN_TOKEN_ID)
                : passwords.findByLogin(login);
        return found.stream()
                .map(one -> new AccountSummary(one.id(), one.name(), one.email(), one.isTeacher(), one.isAdmin()))
                .toList();
    }

    @ResponseBody
    @ResponseStatus(HttpStatus.CREATED)
    @PostMapping("/api/instructors")
    PasswordLinkService.PasswordLink inviteByApi(@RequestBody InstructorInvitation invitation) {
        return links.inviteInstructor(invitation.name(), invitation.email());
    }

    @ResponseBody
    @PostMapping("/api/accounts/{id}/link")
    PasswordLinkService.PasswordLink resetByApi(@PathVariable long id) {
        return links.reset(id);
    }
}
