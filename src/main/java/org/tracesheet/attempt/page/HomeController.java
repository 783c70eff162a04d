package org.tracesheet.attempt.page;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.folder.FolderFaultRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The home page of the site, and of each course. */
@Controller
class HomeController {

    /** Staff get no worksheets here: theirs are on the course's page. */
    record CourseListing(Member member, List<WorksheetListService.WorksheetGroup> groups) {}

    private final MemberService members;
    private final WorksheetListService lists;
    private final FolderFaultRepository faults;

    HomeController(MemberService members, WorksheetListService lists, FolderFaultRepository faults) {
        this.members = members;
        this.lists = lists;
        this.faults = faults;
    }

    @Allow(Audience.ANYONE)
    @GetMapping("/")
    ModelAndView home(@Nullable Viewer viewer, Locale locale) {
        if (viewer == null) {
            return new ModelAndView("attempt/welcome");
        }
        List<CourseListing> courses = members.findAll(viewer).stream()
                .map(member -> new CourseListing(member, member.isStaff() ? List.of() : lists.groups(member, locale)))
                .toList();
        return new ModelAndView("attempt/home", "courses", courses);
    }

    @Allow(Audience.MEMBER)
    @GetMapping("/courses/{course}")
    ModelAndView course(Member member, Locale locale) {
        return new ModelAndView("attempt/course", "groups", lists.groups(member, locale))
                .addObject("faults", faults.findMessages(member, locale));
    }
}
