package org.tracesheet.course.folder;

import java.util.List;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Member;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;

/** The errors in the files of each course's folder, stored in every language for its staff to see. */
@Repository
public class FolderFaultRepository {

    private final JdbcClient jdbc;

    FolderFaultRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A line for each error; none for a student. The fragment {@code course/parts :: folderFaults} shows them. */
    public List<String> findMessages(Member member, Locale locale) {
        if (!member.isStaff()) {
            return List.of();
        }
        return jdbc.sql("select message from folder_fault where course_id = ? and language = ? order by id")
                .params(member.courseId(), locale.toLanguageTag())
                .query((row, n) -> row.getString("message"))
                .list();
    }

    @Transactional
    void replace(long courseId, List<Text> faults) {
        jdbc.sql("delete from folder_fault where course_id = ?").param(courseId).update();
        for (Locale language : Messages.languages()) {
            for (Text fault : faults) {
                String message = fault.in(language).replace('\0', ' '); // PostgreSQL cannot store a NUL
                jdbc.sql("insert into folder_fault (course_id, language, message) values (?, ?, ?)")
                        .params(courseId, language.toLanguageTag(), message)
                        .update();
            }
        }
    }
}
