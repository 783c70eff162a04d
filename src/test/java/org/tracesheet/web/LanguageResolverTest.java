package org.tracesheet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.http.Cookie;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.account.credentials.PasswordLinkService;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;

class LanguageResolverTest extends ServerTest {

    private static final String KOREAN = "ko-KR,ko;q=0.9,en;q=0.8";
    private static final String PROBLEM = "/practice/prefix-function?seed=7";
    private static final String HOMEWORK = """
            title: Sample
            mode: homework
            due: 2027-03-08 23:59
            questions:
              - prefix-function
            """;

    @ParameterizedTest
    @CsvSource({
        "ko, ko, 연습",
        "ko-KR, ko, 연습",
        "'fr,ko;q=0.5', ko, 연습",
        "'en,ko;q=0.5', en, Practice",
        "fr, en, Practice"
    })
    void aPageComesInTheBrowsersLanguageOrElseInEnglish(String accepted, String tag, String heading) throws Exception {
        Document page = show(get("/practice").header("Accept-Language", accepted));
        assertThat(page.select("html").attr("lang")).isEqualTo(tag);
        assertThat(page.select("h1").text()).isEqualTo(heading);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aStatementItsFeedbackAndItsSolutionComeInKorean(boolean chosen) throws Exception {
        assertThat(inKorean(get(PROBLEM), chosen)).contains("접두사 함수 π를 구하세요.");
        assertThat(inKorean(post(PROBLEM).param("table.0", "5"), chosen)).contains("처음 틀렸습니다.");
        assertThat(inKorean(post(PROBLEM).param("_do", "solution"), chosen)).contains("경계는 빈 문자열뿐입니다.");
    }

    @Test
    void aDueDateFollowsTheBrowserUntilThePersonChooses() throws Exception {
        Course course = course("Asia/Seoul");
        worksheet(course, "sample", HOMEWORK);
        Person student = enrol(course, Role.STUDENT);
        String path = "/courses/" + course.slug();
        String due = "마감: 2027년 3월 8일 (월) 23:59 KST";

        assertThat(show(get(path).header("Accept-Language", KOREAN).with(as(student)))
                        .text())
                .contains(due);
        assertThat(page(path, student).text()).contains("Due Mon 8 Mar 2027, 23:59 KST");
        assertThat(page(path + "?lang=ko", student).text()).contains(due);

        Cookie onAnotherDevice = mvc.perform(post("/login")
                        .param("username", student.email())
                        .param("password", PASSWORD)
                        .with(asStranger()))
                .andReturn()
                .getResponse()
                .getCookie("lang");
        assertThat(show(get(path).cookie(onAnotherDevice).with(as(student))).text())
                .contains(due);
    }

    @Test
    void theSwitchKeepsTheRestOfTheAddress() throws Exception {
        Document page = show(get("/practice/prefix-function?lang=ko&seed=7&mode=steps"));
        assertThat(page.select("footer a").eachAttr("href"))
                .contains("?seed=7&mode=steps&lang=en", "?seed=7&mode=steps&lang=ko");
        assertThat(page.select("footer a[aria-current]").eachText()).containsExactly("한국어");
    }

    @Test
    void theSwitchDoesNotRepeatTheTokenOfALink() throws Exception {
        String link = bean(PasswordLinkService.class)
                .reset(enrol(course(), Role.INSTRUCTOR).accountId())
                .link();
        assertThat(show(get(link)).select("footer a").eachAttr("href")).contains("?lang=ko");
    }

    @Test
    void theReplyToAFormHasNoSwitch() throws Exception {
        assertThat(show(post(PROBLEM).param("table.0", "5")).select("footer a")).isEmpty();
    }

    private String inKorean(MockHttpServletRequestBuilder request, boolean chosen) throws Exception {
        if (!chosen) {
            return show(request.header("Accept-Language", KOREAN)).text();
        }
        Cookie choice =
                mvc.perform(get("/practice?lang=ko")).andReturn().getResponse().getCookie("lang");
        return show(request.header("Accept-Language", "en").cookie(choice)).text();
    }

    private Document show(MockHttpServletRequestBuilder request) throws Exception {
        return html(mvc.perform(request).andExpect(status().isOk()));
    }
}
