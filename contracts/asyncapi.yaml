asyncapi: 3.0.0
info:
  title: ExamPlatform
  version: 1.0.0
  description: |
    The messages on the broker. Each channel is a durable fanout exchange, and delivery is at least once.
    Enrolment events are plain JSON. Every other payload is the `message` field of a MassTransit envelope.
    Channels marked internal run between the platform's own services, and may change in any release.
defaultContentType: application/vnd.masstransit+json

channels:
  enrolments:
    address: exams.enrolments
    description: A student system to Ingestion, as plain JSON with no envelope.
    messages:
      EnrolmentEvent:
        contentType: application/json
        payload: { $ref: '#/components/schemas/EnrolmentEvent' }
  problemChanged:
    address: ExamPlatform.Contracts:ProblemChanged
    description: Ingestion to Timetables, and to any subscriber.
    messages:
      ProblemChanged:
        payload: { $ref: '#/components/schemas/ProblemChanged' }
  revisionCommitted:
    address: ExamPlatform.Contracts:RevisionCommitted
    description: Timetables to any subscriber.
    messages:
      RevisionCommitted:
        payload: { $ref: '#/components/schemas/RevisionCommitted' }
  revisionPublished:
    address: ExamPlatform.Contracts:RevisionPublished
    description: Timetables to any subscriber.
    messages:
      RevisionPublished:
        payload: { $ref: '#/components/schemas/RevisionPublished' }
  scheduleSlots:
    address: ExamPlatform.Contracts:ScheduleSlots
    description: Internal. Timetables to one Scheduling replica.
    messages:
      ScheduleSlots:
        payload: { $ref: '#/components/schemas/ScheduleSlots' }
  slotsScheduled:
    address: ExamPlatform.Contracts:SlotsScheduled
    description: Internal. Scheduling to one Rooms replica.
    messages:
      SlotsScheduled:
        payload: { $ref: '#/components/schemas/SlotsScheduled' }
  roomsAllocated:
    address: ExamPlatform.Contracts:RoomsAllocated
    description: Internal. Rooms to one Evaluation replica.
    messages:
      RoomsAllocated:
        payload: { $ref: '#/components/schemas/RoomsAllocated' }
  timetableEvaluated:
    address: ExamPlatform.Contracts:TimetableEvaluated
    description: Internal. Evaluation to Timetables.
    messages:
      TimetableEvaluated:
        payload: { $ref: '#/components/schemas/TimetableEvaluated' }
  jobProgressed:
    address: ExamPlatform.Contracts:JobProgressed
    description: Internal. A worker's heartbeat, to Timetables.
    messages:
      JobProgressed:
        payload: { $ref: '#/components/schemas/JobProgressed' }
  jobFailed:
    address: ExamPlatform.Contracts:JobFailed
    description: Internal. A worker to Timetables.
    messages:
      JobFailed:
        payload: { $ref: '#/components/schemas/JobFailed' }
  stopJob:
    address: ExamPlatform.Contracts:StopJob
    description: Internal. Timetables to every worker.
    messages:
      StopJob:
        payload: { $ref: '#/components/schemas/StopJob' }

operations:
  receiveEnrolmentEvent:
    action: receive
    channel: { $ref: '#/channels/enrolments' }
  sendProblemChanged:
    action: send
    channel: { $ref: '#/channels/problemChanged' }
  sendRevisionCommitted:
    action: send
    channel: { $ref: '#/channels/revisionCommitted' }
  sendRevisionPublished:
    action: send
    channel: { $ref: '#/channels/revisionPublished' }

components:
  schemas:
    EnrolmentEvent:
      type: object
      required: [id, timetable, student, exam, action, occurredAt]
      properties:
        id: { type: string, description: Unique at the source. A repeated id has no effect. }
        timetable: { type: string, description: The timetable's id. }
        student: { type: string, description: The institution's identifier. }
        exam: { type: string, description: Any of the exam's codes. }
        action: { type: string, enum: [enrol, withdraw] }
        occurredAt: { type: string, format: date-time, description: For one student and exam the latest wins. }
    ProblemChanged:
      type: object
      properties:
        timetable: { type: string }
        version: { type: integer, description: It starts at 1 and rises. }
        hash: { type: string, description: The SHA-256 of the snapshot. }
    RevisionCommitted:
      type: object
      properties:
        timetable: { type: string }
        number: { type: integer, description: With the timetable it identifies the revision. }
        kind: { type: string, enum: [solve, repair, move, edit, revert] }
        author: { type: string }
        feasible: { type: boolean }
        raw: { type: integer, format: int64, description: The objective's own cost. }
        changeCount: { type: integer, description: How many exams changed. }
        committedAt: { type: string, format: date-time }
    RevisionPublished:
      type: object
      properties:
        timetable: { type: string }
        number: { type: integer }
        author: { type: string }
        publishedAt: { type: string, format: date-time, description: The latest wins. }
    Job:
      type: object
      properties:
        timetable: { type: string }
        solve: { type: integer }
        replica: { type: integer }
        problemHash: { type: string }
        seconds: { type: number }
        secondsSpent: { type: number }
        moves: { type: integer }
        threads: { type: integer }
        seed: { type: integer }
        calendar: { type: string }
        repair: { type: boolean }
    SolverReport:
      type: object
      properties:
        version: { type: string }
        claimedRaw: { type: integer }
        movesTried: { type: integer }
        threads: { type: integer }
        firstFeasibleSeconds: { type: number }
        stopped: { type: boolean }
        leftOut: { type: integer }
    ScheduleSlots:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        start: { type: string, format: byte }
    SlotsScheduled:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        solver: { $ref: '#/components/schemas/SolverReport' }
        scheduled: { type: string, format: byte }
        start: { type: string, format: byte }
    RoomsAllocated:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        solver: { $ref: '#/components/schemas/SolverReport' }
        scheduled: { type: string, format: byte }
        allocated: { type: string, format: byte }
    TimetableEvaluated:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        solver: { $ref: '#/components/schemas/SolverReport' }
        allocated: { type: string, format: byte }
        scheduledRaw: { type: integer }
        raw: { type: integer }
        broken: { type: integer }
        score: { type: string, format: byte }
    JobProgressed:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        stage: { type: integer }
        seconds: { type: number }
        movesTried: { type: integer }
        bestRaw: { type: integer }
        unplaced: { type: integer }
        leftOut: { type: integer }
    JobFailed:
      type: object
      properties:
        job: { $ref: '#/components/schemas/Job' }
        stage: { type: integer }
        message: { type: string }
    StopJob:
      type: object
      properties:
        timetable: { type: string }
        solve: { type: integer }
        replica: { type: integer }
