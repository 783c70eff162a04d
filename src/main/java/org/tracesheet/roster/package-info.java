/** Who is on a course’s class list, and how they get their sign-in links. */
@NullMarked
package org.tracesheet.roster;

import org.jspecify.annotations.NullMarked;
