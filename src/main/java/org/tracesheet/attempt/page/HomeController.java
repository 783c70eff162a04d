package org.tracesheet.attempt.page;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.folder.FolderFaultRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The front pages: the site's, and each course's. */
@Controller
class HomeController {

    /** Staff get no list here: theirs is on the course's page. */
    record CourseListing(Member member, List<WorksheetListService.WorksheetGroup> groups) {}

    private final MemberService members;
    private final WorksheetListService overview;
    private final FolderFaultRepository faults;

    HomeController(MemberService members, WorksheetListService overview, FolderFaultRepository faults) {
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
                members.findAll(viewer).stream()
                        .map(member ->
                                new CourseListing(member, member.isStaff() ? List.of() : overview.of(member, locale)))
                        .toList());
        return "attempt/home";
    }

    @Allow(Audience.MEMBER)
    @GetMapping("/courses/{course}")
    String course(Member member, Locale locale, Model model) {
        model.addAttribute("groups", overview.of(member, locale))
                .addAttribute("faults", faults.findMessages(member, locale));
        return "attempt/course";
    }
}
