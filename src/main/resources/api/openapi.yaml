# The hand-written half of /api/openapi.json. Every route needs a summary and a tag here. Its path and query
# parameters, who may call it, and the schemas of the records that it takes and gives are read off its handler.
openapi: 3.1.0
info:
  title: Tracesheet
  version: "1"
  description: Courses, worksheets, class lists and grades, and the marking of string-algorithm problems.
  license: {name: MIT, identifier: MIT}
security:
  - token: []

paths:
  /api/openapi.json:
    get:
      tags: [Description]
      summary: Get this document
      responses:
        "200": {content: {application/json: {schema: {type: object}}}}

  /api/generate:
    post:
      tags: [Marking]
      summary: Generate a problem with its answer
      description: The same request gives the same problem.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [kind]
              additionalProperties: false
              properties:
                kind: {$ref: "#/components/schemas/Kind"}
                given: {type: object, description: "Givens to fix, or recipes for them, as in a worksheet."}
                seed: {type: integer, format: int64, default: 1}
                difficulty: {type: string, enum: [easy, normal, hard], default: normal}
            example: {kind: prefix-function, seed: 7, given: {pattern: {length: 6, alphabet: ab}}}
      responses:
        "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Answered"}}}}
  /api/solve:
    post:
      tags: [Marking]
      summary: Solve a problem
      description: Gives the request back with an `answer` that holds every part.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Posed"}
            example: {kind: prefix-function, given: {pattern: abaa}}
      responses:
        "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Answered"}}}}
  /api/grade:
    post:
      tags: [Marking]
      summary: Mark an answer
      description: Marks the parts that `answer` names. Nothing is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Answered"}
            example: {kind: prefix-function, given: {pattern: abaa}, answer: {table: [0, 0, 1, 0]}}
      responses:
        "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Marks"}}}}

  /api/courses:
    get: {tags: [Courses], summary: List your courses}
  /api/courses/{course}:
    get: {tags: [Courses], summary: Get a course's settings and join link}
    put:
      tags: [Courses]
      summary: Create or change a course
      description: What the body leaves out stays as it is. Only its own instructors may change a course.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                title: {type: string, description: Required for a new course.}
                time-zone: {type: [string, "null"], default: UTC}
                convention: {type: [string, "null"]}
                index-base: {type: [integer, "null"]}
                accepting-state: {type: [boolean, "null"]}
                stop: {type: [string, "null"]}
            example: {title: String algorithms, time-zone: Asia/Seoul}
      responses: {"200": {description: Changed}, "201": {}}

  /api/courses/{course}/worksheets:
    get: {tags: [Worksheets], summary: "List the worksheets, withdrawn ones too"}
  /api/courses/{course}/worksheets/{worksheet}:
    get:
      tags: [Worksheets]
      summary: Get a worksheet's YAML
      responses:
        "200": {content: {application/yaml: {schema: {type: string}}}}
    put:
      tags: [Worksheets]
      summary: Save a worksheet as a new version
      description: >-
        This also brings back a withdrawn worksheet. A refusal lists every error, with its line and column, under
        `errors`. A worksheet from the exercises folder is read-only, and gets 409.
      requestBody:
        required: true
        description: Up to 1 MB. Its JSON Schema is at /schema/worksheet.json.
        content: {application/yaml: {schema: {type: string}}}
      responses: {"200": {description: Changed}, "201": {}}
    delete: {tags: [Worksheets], summary: "Withdraw a worksheet, and keep its work"}
  /api/courses/{course}/worksheets/{worksheet}/control:
    get: {tags: [Worksheets], summary: See whether marks are released and practice is paused}
    put:
      tags: [Worksheets]
      summary: Release marks, or pause practice during an exam
      description: What the body leaves out stays as it is.
  /api/courses/{course}/worksheets/{worksheet}/extensions:
    get: {tags: [Worksheets], summary: List the extensions}
  /api/courses/{course}/worksheets/{worksheet}/extensions/{seat}:
    put:
      tags: [Worksheets]
      summary: Give a student a later due time or more minutes
      description: Write `due` as in a worksheet, such as `2027-03-08 23:59`.
    delete: {tags: [Worksheets], summary: Take an extension back}

  /api/courses/{course}/roster:
    get: {tags: [Class list], summary: List the students}
    post:
      tags: [Class list]
      summary: Import a class list
      description: >-
        A bad file changes nothing, and importing twice is harmless. Where the file is ambiguous, the refusal names the
        query `parameter` that settles it, and its `options`.
      parameters:
        - {name: dry-run, description: "Changes nothing, and answers what would change."}
        - {name: drop, description: Drops the students who are not in the file.}
        - name: links
          description: With `waiting`, listed students who have not signed in get new links.
          schema: {type: string, enum: [new, waiting], default: new}
        - {name: encoding, in: query, description: "The file's, such as `cp949`.", schema: {type: string}}
        - {name: sheet, in: query, description: Which sheet of a workbook to read., schema: {type: string}}
        - name: columns
          in: query
          description: >-
            Any of `id-column`, `name-column`, `first-name-column`, `last-name-column`, `email-column`,
            `username-column`, `section-column` and `role-column`: a column's number from 1, its heading, or `none`.
          explode: true
          schema: {type: object, additionalProperties: {type: string}}
      requestBody:
        required: true
        description: A CSV, TSV or .xlsx file, or what an LMS exports.
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        "200":
          content:
            application/json:
              schema:
                oneOf:
                  - type: array
                    description: The file's students. The link is null for one who needs no new one.
                    items:
                      type: object
                      properties:
                        id: {type: [string, "null"]}
                        name: {type: string}
                        email: {type: [string, "null"]}
                        sign-in-link: {type: [string, "null"]}
                  - type: object
                    description: The answer to a dry run.
                    properties:
                      added: {type: array, items: {type: object}}
                      changed: {type: array, items: {type: object}}
                      absent: {type: array, items: {type: object}}
                      unchanged: {type: integer}
                      notes: {type: array, items: {type: string}}
  /api/courses/{course}/roster/{seat}:
    patch: {tags: [Class list], summary: "Change, drop or restore a student"}
  /api/courses/{course}/roster/{seat}/link:
    post: {tags: [Class list], summary: Make a student a new sign-in link}

  /api/courses/{course}/grades.csv:
    get:
      tags: [Grades]
      summary: Export the grades
      parameters:
        - name: format
          schema: {type: string, enum: [plain, xlsx, canvas, moodle, blackboard, brightspace], default: plain}
        - name: missing
          description: What stands for no score.
          schema: {type: string, enum: [empty, zero, leave-out]}
        - {name: separator, schema: {type: string, enum: [comma, semicolon, tab]}}
        - {name: decimal, schema: {type: string, enum: [point, comma]}}
      responses:
        "200":
          content:
            text/csv: {schema: {type: string}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /api/courses/{course}/grades/warnings:
    get: {tags: [Grades], summary: List what to know before uploading that export}
  /api/courses/{course}/gradebook:
    get:
      tags: [Grades]
      summary: Get a page of the gradebook
      parameters:
        - {name: sort, description: "`name`, `id`, `section`, `total` or `score:KEY`, with `-` in front to reverse."}
  /api/courses/{course}/gradebook/students/{seat}:
    get: {tags: [Grades], summary: Get a student's scores}
  /api/courses/{course}/gradebook/students/{seat}/{worksheet}:
    get: {tags: [Grades], summary: Get a student's work on a worksheet}
    post:
      tags: [Grades]
      summary: Override, excuse or restore a score
      description: "`action` is `override`, `excuse` or `restore`. Without `question`, it is for the whole worksheet."
  /api/courses/{course}/gradebook/submissions/{id}:
    get: {tags: [Grades], summary: Get a submission with its marks}
  /api/courses/{course}/gradebook/log:
    get: {tags: [Grades], summary: List who changed which score}
  /api/courses/{course}/marking:
    get: {tags: [Free text], summary: List the questions with answers to mark}
  /api/courses/{course}/marking/next:
    post:
      tags: [Free text]
      summary: Take the next answer to mark
      responses: {"200": {}, "204": {description: No answer is free}}
  /api/courses/{course}/marking/{id}:
    get: {tags: [Free text], summary: Get an answer with its rubric and mark}
    put:
      tags: [Free text]
      summary: Mark an answer
      description: "`met` numbers the criteria from 1. The answer is 409 unless `revision` is that of the standing mark."
  /api/courses/{course}/worksheets/{worksheet}/regrades:
    get: {tags: [Regrades], summary: List the regrades}
    post: {tags: [Regrades], summary: Regrade a worksheet, description: "`version` is the one that the preview gave."}
  /api/courses/{course}/worksheets/{worksheet}/regrades/preview:
    get: {tags: [Regrades], summary: See what a regrade would change}
  /api/courses/{course}/worksheets/{worksheet}/regrades/{regrade}/undo:
    post: {tags: [Regrades], summary: Undo a regrade}
  /api/courses/{course}/worksheets/{worksheet}/insight:
    get: {tags: [Insight], summary: "Get the spread of scores, each question's figures and the class's mistakes"}
  /api/courses/{course}/worksheets/{worksheet}/insight/answers:
    get: {tags: [Insight], summary: List the answers that show a mistake}

  /api/accounts:
    get:
      tags: [Accounts]
      summary: Find accounts
      parameters:
        - {name: login, description: "An email or a student ID. Without it, the instructors are listed."}
  /api/accounts/{id}/link:
    post: {tags: [Accounts], summary: Make a link that sets an account's password}
  /api/instructors:
    post: {tags: [Accounts], summary: Invite an instructor}
  /api/people:
    get:
      tags: [Accounts]
      summary: Find people, with or without an account
      parameters:
        - {name: called, description: "An email, a student ID or a whole name."}
  /api/people/{person}:
    get: {tags: [Accounts], summary: Export all of a person's data}
    delete:
      tags: [Accounts]
      summary: Erase a person and their work for good
      parameters:
        - {name: confirm, description: The person's name.}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: A token from an instructor's account page, or the value of `TRACESHEET_ADMIN_TOKEN`.

  # One for each name that stands in braces in a path.
  parameters:
    person: {name: person, in: path, required: true, schema: {type: string}, description: "A person's `id`, such as `account-7` or `seat-12`."}
    course: {name: course, in: path, required: true, description: The course's name in addresses., schema: {type: string}}
    worksheet: {name: worksheet, in: path, required: true, description: The worksheet's name in addresses., schema: {type: string}}
    seat: {name: seat, in: path, required: true, description: A student's `seat` in the class list., schema: {type: integer}}
    regrade: {name: regrade, in: path, required: true, description: A regrade's `id`., schema: {type: integer}}
    id: {name: id, in: path, required: true, description: The `id` that the matching list gives., schema: {type: integer}}

  responses:
    problem:
      description: >-
        An RFC 9457 problem detail: 400 for a request that cannot be read, 401 without a good token, 403 for another
        role's route, 404, 409 for a conflict, 413 for a body past the limit, and 422 for input to mend.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}

  schemas:
    Problem:
      type: object
      required: [status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "The cause, in the language of `Accept-Language`."}
        instance: {type: string}
        errors: {type: array, description: "Each error in a file, where there are several."}
    Kind: {type: string, description: One of those at /kinds., examples: [prefix-function, levenshtein]}
    Posed:
      type: object
      required: [kind, given]
      properties:
        kind: {$ref: "#/components/schemas/Kind"}
        given: {type: object, description: The kind's givens by name.}
    Answered:
      type: object
      required: [kind, given, answer]
      properties:
        kind: {$ref: "#/components/schemas/Kind"}
        seed: {type: integer, format: int64, description: Only for a generated problem.}
        given: {type: object, description: The kind's givens by name.}
        answer:
          type: object
          description: >-
            The kind's parts by name. A cell is a number, a string as a student would type it, or null for a blank. A
            matrix includes its row 0 and column 0.
    Score: {type: [number, "null"], minimum: 0, maximum: 1, description: Null where a person must mark it.}
    Marks:
      type: object
      required: [score, parts, mistakes]
      properties:
        score: {$ref: "#/components/schemas/Score"}
        parts:
          type: object
          additionalProperties:
            type: object
            required: [score, marks]
            properties:
              score: {$ref: "#/components/schemas/Score"}
              marks: {description: "In the shape of the answer; each is `correct`, `carried`, `wrong` or `blank`."}
              waiting: {type: boolean}
              remarks: {type: array, items: {type: string}, description: Why the answer is not valid.}
        mistakes: {type: array, items: {type: string}, description: "The names of those that explain it, likeliest first."}
