package org.tracesheet.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.ServerTest;
import org.tracesheet.web.HttpStatusException;

@Transactional
class EnrolmentRepositoryTest extends ServerTest {

    @Autowired
    EnrolmentRepository enrolments;

    private long courseId;
    private Enrolment active;
    private Enrolment dropped;
    private Enrolment assistant;

    @BeforeEach
    void fillCourse() {
        courseId = course().id();
        active = enrolments.save(new Enrolment(courseId, Role.STUDENT, unique("ID"), unique("B "), null));
        dropped = enrolments.save(new Enrolment(courseId, Role.STUDENT, null, unique("A "), null));
        dropped.drop();
        assistant = enrolments.save(new Enrolment(courseId, Role.ASSISTANT, null, unique("C "), null));
    }

    @Test
    void tellsActiveStudentsFromDroppedOnesAndStaff() {
        assertThat(enrolments.findStudents(courseId)).containsExactly(dropped, active);
        assertThat(enrolments.findActiveStudents(courseId)).containsExactly(active);
        assertThat(enrolments.findIdsOutsideClass(courseId))
                .contains(dropped.id(), assistant.id())
                .doesNotContain(active.id());
        assertThat(enrolments.getStudent(courseId, dropped.id())).isSameAs(dropped);
        assertThatThrownBy(() -> enrolments.getStudent(courseId, assistant.id()))
                .isInstanceOf(HttpStatusException.class);
    }

    @Test
    void findsLocksAndDeletesSingleSeats() {
        assertThat(enrolments.findByLoginOrName("nobody", dropped.name().replace('A', 'a')))
                .containsExactly(dropped);
        assertThat(enrolments.findByLoginOrName(active.rosterId().replace("ID", "id"), ""))
                .containsExactly(active);
        assertThat(enrolments.findNames(List.of(active.id()))).isEqualTo(Map.of(active.id(), active.name()));
        assertThat(enrolments.lock(active.id())).containsExactly(active.id());

        enrolments.deleteSeats(List.of(active.id()), -1);

        assertThat(enrolments.findStudents(courseId)).containsExactly(dropped);
    }
}
