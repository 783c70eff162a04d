package org.tracesheet.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.tracesheet.web.Audience.ANYONE;
import static org.tracesheet.web.Audience.ASSISTANT;
import static org.tracesheet.web.Audience.INSTRUCTOR;
import static org.tracesheet.web.Audience.MEMBER;
import static org.tracesheet.web.Audience.SIGNED_IN;
import static org.tracesheet.web.Audience.TEACHER;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.tracesheet.ServerTest;
import org.tracesheet.account.Viewer;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.SignInRequiredException;

/** Walks every route that the server has, so a new one is covered as soon as it exists. */
class EveryRouteTest extends ServerTest {

    private record Route(HttpMethod method, String pattern, HandlerMethod handler) {

        Audience audience() {
            return Audience.of(handler).orElse(null);
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    /** The routes that are open without signing in. A new one must be added here too. */
    private static final Pattern OPEN =
            Pattern.compile("/|/(error|login|setup|password|welcome|join|practice|kinds|lti|sso)(/.*)?|/schema/.*"
                    + "|/api/openapi\\..*|/diagram-layout");

    private static final Set<Audience> COURSE_ROLES = Set.of(MEMBER, ASSISTANT, INSTRUCTOR);

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mappings;

    @Test
    void everyRouteStatesARuleThatFitsItsAddress() {
        assertThat(routes()).hasSizeGreaterThan(25).allSatisfy(route -> {
            assertThat(route.audience()).as("the rule of %s", route).isNotNull();
            if (route.audience() == ANYONE) {
                assertThat(route.pattern()).as("open to anyone").matches(OPEN);
            }
            if (!route.toString().equals("PUT /api/courses/{course}")) { // it creates the course, if need be
                assertThat(COURSE_ROLES.contains(route.audience()))
                        .as("%s asks for a role in its course", route)
                        .isEqualTo(route.pattern().contains("{course}"));
            }
        });
    }

    @Test
    void aHandlerWithoutARuleIsRefused() throws Exception {
        HandlerMethod withoutRule = new HandlerMethod(new Object(), "toString");

        assertThatThrownBy(() -> bean(AuthorizationInterceptor.class)
                        .preHandle(new MockHttpServletRequest(), new MockHttpServletResponse(), withoutRule))
                .isInstanceOf(HttpStatusException.class);
    }

    @Test
    void aCourseThatDoesNotExistIsNotFoundRatherThanForbidden() throws Exception {
        Person student = enrol(course(), Role.STUDENT);

        mvc.perform(get("/courses/no-such-course").with(as(student))).andExpect(status().isNotFound());
        mvc.perform(get("/courses/" + course().slug()).with(as(student))).andExpect(status().isForbidden());
    }

    @Test
    void aStrangerIsAskedToSignIn() throws Exception {
        Course course = course();
        for (Route route : routesNotFor(ANYONE)) {
            MvcResult result = send(route, course, asStranger());
            assertThat(result.getResolvedException()).as("%s", route).isInstanceOf(SignInRequiredException.class);
        }
    }

    @Test
    void aStudentIsRefusedWhatIsForStaff() throws Exception {
        Course course = course();
        assertLimitedTo(course, enrol(course, Role.STUDENT), ANYONE, SIGNED_IN, MEMBER);
    }

    @Test
    void aDroppedStudentIsRefusedTheCourse() throws Exception {
        Course course = course();
        Person student = enrol(course, Role.STUDENT);
        Enrolment seat =
                bean(EnrolmentRepository.class).findById(student.enrolmentId()).orElseThrow();
        seat.drop();
        bean(EnrolmentRepository.class).save(seat);
        assertLimitedTo(course, student, ANYONE, SIGNED_IN);
    }

    @Test
    void anAssistantIsRefusedWhatIsForInstructors() throws Exception {
        Course course = course();
        assertLimitedTo(course, enrol(course, Role.ASSISTANT), ANYONE, SIGNED_IN, MEMBER, ASSISTANT);
    }

    @Test
    void anotherCoursesInstructorIsRefusedThisOne() throws Exception {
        assertLimitedTo(course(), enrol(course(), Role.INSTRUCTOR), ANYONE, SIGNED_IN, TEACHER);
    }

    @Test
    void noFormIsTakenWithoutItsCsrfToken() throws Exception {
        Course course = course();
        for (Route route : routesNotFor(ANYONE)) {
            if (route.method() != HttpMethod.GET && !route.pattern().matches("/(api|lti)/.*")) {
                assertThat(send(route, course, request -> request).getResponse().getStatus())
                        .as("%s", route)
                        .isEqualTo(403);
            }
        }
    }

    /** PostgreSQL cannot store or compare one. */
    @Test
    void aNulInAnyFieldIsNeverTheServersFault() throws Exception {
        Person admin = admin();
        for (Route route : routes()) {
            List<String> fields = textFieldsOf(route);
            if (!fields.isEmpty()) {
                Course course = course();
                worksheet(course, "1", "title: Sample\nquestions: [borders]");
                MvcResult result = send(route, course, request -> {
                    fields.forEach(field -> request.setParameter(field, "a\0b"));
                    return as(admin).postProcessRequest(request);
                });
                assertThat(result.getResponse().getStatus()).as("%s", route).isLessThan(500);
            }
        }
    }

    private static List<String> textFieldsOf(Route route) {
        return Stream.of(route.handler().getMethod().getParameters())
                .flatMap(parameter -> parameter.getType().isRecord()
                                && !Set.of(Member.class, Viewer.class).contains(parameter.getType())
                        ? Stream.of(parameter.getType().getRecordComponents())
                                .filter(part -> part.getType() == String.class)
                                .map(RecordComponent::getName)
                        : Stream.ofNullable(parameter.getAnnotation(RequestParam.class))
                                .filter(field -> parameter
                                        .getParameterizedType()
                                        .getTypeName()
                                        .contains("String"))
                                .map(field -> field.name() + field.value())
                                .map(name -> name.isEmpty() ? parameter.getName() : name))
                .toList();
    }

    private void assertLimitedTo(Course course, Person person, Audience... theirs) throws Exception {
        List<Route> refused = routesNotFor(theirs);
        assertThat(refused).isNotEmpty();
        for (Route route : refused) {
            MvcResult result = send(route, course, as(person));
            assertThat(result.getResolvedException()).as("%s", route).isInstanceOf(HttpStatusException.class);
            assertThat(result.getResponse().getStatus()).as("%s", route).isEqualTo(403);
        }
    }

    private MvcResult send(Route route, Course course, RequestPostProcessor sender) throws Exception {
        String path = route.pattern().replace("{course}", course.slug()).replaceAll("\\{[^/]*}|\\*+", "1");
        MockHttpServletRequestBuilder request =
                MockMvcRequestBuilders.request(route.method(), path).with(sender);
        mappings.getHandlerMethods().forEach((mapping, handler) -> {
            if (handler.equals(route.handler())) {
                mapping.getConsumesCondition().getConsumableMediaTypes().forEach(request::contentType);
                mapping.getParamsCondition().getExpressions().stream()
                        .filter(wanted -> !wanted.isNegated())
                        .forEach(wanted -> request.param(wanted.getName(), Objects.toString(wanted.getValue(), "1")));
            }
        });
        return mvc.perform(request).andReturn();
    }

    private List<Route> routesNotFor(Audience... audiences) {
        return routes().stream()
                .filter(route -> !Arrays.asList(audiences).contains(route.audience()))
                .toList();
    }

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        mappings.getHandlerMethods().forEach((mapping, handler) -> {
            Set<RequestMethod> stated = mapping.getMethodsCondition().getMethods();
            for (RequestMethod method : stated.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : stated) {
                mapping.getPatternValues()
                        .forEach(pattern -> routes.add(new Route(method.asHttpMethod(), pattern, handler)));
            }
        });
        return routes;
    }
}
