package org.tracesheet.lti;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.course.Role;
import tools.jackson.databind.JsonNode;

/** A user as an LMS describes them, in a launch or in its list of members. What it withholds is empty. */
public record LmsUser(String subject, String name, String email, String studentId, List<String> roles) {

    public static LmsUser of(JsonNode person, JsonNode subject, JsonNode studentId, JsonNode roles) {
        String name = LmsJson.line(person.path("name"));
        String inParts = LmsJson.text(person.path("given_name")) + " " + LmsJson.text(person.path("family_name"));
        String id = LmsJson.line(studentId);
        return new LmsUser(
                LmsJson.text(subject),
                name.isEmpty() ? LmsJson.line(inParts) : name,
                LmsJson.line(person.path("email")),
                id.startsWith("$") ? "" : id, // a substitution variable that the LMS left unfilled
                LmsJson.texts(roles));
    }

    public boolean isIdentified() {
        return !subject.isEmpty() && subject.length() <= Platform.MAX_ID_LENGTH;
    }

    /** The role for a new seat: the lowest that fits, and never instructor. Observers get none. */
    public Optional<Role> seatRole() {
        return isStudent() ? Optional.of(Role.STUDENT) : isStaff() ? Optional.of(Role.ASSISTANT) : Optional.empty();
    }

    public boolean isStudent() {
        return hasRole("Learner");
    }

    public boolean isStaff() {
        return hasRole("Instructor") || isAssistant();
    }

    /** Canvas gives its teaching assistants the Instructor role too. */
    public boolean isInstructor() {
        return hasRole("Instructor") && !isAssistant();
    }

    public boolean mayAddLinks() {
        return isStaff() || hasRole("ContentDeveloper");
    }

    /** A name to show, even if the LMS withholds names. */
    public String label() {
        return Stream.of(name, email, studentId, LmsJson.line("#" + subject))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private boolean isAssistant() {
        return roles.contains(LtiClaims.ROLE + "/Instructor#TeachingAssistant");
    }

    /** Only roles in the course count. Moodle's list of members gives them by their short names. */
    private boolean hasRole(String role) {
        return roles.contains(LtiClaims.ROLE + "#" + role) || roles.contains(role);
    }
}
