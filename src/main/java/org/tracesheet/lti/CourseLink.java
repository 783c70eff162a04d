package org.tracesheet.lti;

/** An LMS course that is tied to one of ours. An address is empty where the LMS offers no such service. */
public record CourseLink(long id, long platformId, long courseId, String title, String membersUrl, String columnsUrl) {}
