package org.tracesheet.attempt;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.FolderFaults;
import org.tracesheet.course.Member;
import org.tracesheet.course.Members;

/** The front pages: the site's, and each course's. */
@Controller
class HomeController {

    /** Staff get no list here: theirs is on the course's page. */
    record Taken(Member member, List<Overview.Group> groups) {}

    private final Members members;
    private final Overview overview;
    private final FolderFaults faults;

    HomeController(Members members, Overview overview, FolderFaults faults) {
        this.members = members;
        this.overview = overview;
        this.faults = faults;
    }

    @Allow(Audience.ANYONE)
    @GetMapping("/")
    String home(@Nullable Viewer viewer, Locale locale, Model model) {
        if (viewer == null) {
            return "attempt/welcome";
        }
        model.addAttribute(
                "courses",
                members.of(viewer).stream()
                        .map(member -> new Taken(member, member.isStaff() ? List.of() : overview.of(member, locale)))
                        .toList());
        return "attempt/home";
    }

    @Allow(Audience.MEMBER)
    @GetMapping("/courses/{course}")
    String course(Member member, Locale locale, Model model) {
        model.addAttribute("groups", overview.of(member, locale)).addAttribute("faults", faults.of(member, locale));
        return "attempt/course";
    }
}
