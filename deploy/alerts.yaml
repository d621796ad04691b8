# Alert rules for Prometheus. They also fit under the spec of a PrometheusRule.
groups:
  - name: hyplan
    rules:
      - alert: HyplanRunsWaitLong
        expr: histogram_quantile(0.9, sum by (namespace, le) (rate(hyplan_queue_wait_seconds_bucket[1h]))) > 900
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: One run in ten waits over 15 minutes for a solver. Allow more replicas, or lower the time cap.
      - alert: HyplanQueueIsStuck
        expr: max by (namespace) (hyplan_queue_oldest_seconds) > 6 * 3600
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: A job has been queued for over six hours. Look for replicas that do not start, and at the quotas.
      - alert: HyplanSolvesTakeLong
        expr: histogram_quantile(0.9, sum by (namespace, le) (rate(hyplan_solve_seconds_bucket[6h]))) > 3600
        for: 15m
        labels: {severity: info}
        annotations:
          summary: One solve in ten takes over an hour. Its owner may be asking for too small a gap.
      - alert: HyplanSolverNearMemoryLimit
        expr: max by (namespace) (hyplan_solver_memory_bytes / hyplan_solver_memory_limit_bytes) > 0.9
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: A solver uses over 90% of HYPLAN_SOLVE_MEMORY_MB, and is ended at 100%.
      - alert: HyplanRunsFail
        expr: sum by (namespace) (increase(hyplan_runs_ended_total{state="failed"}[1h])) > 5
        labels: {severity: warning}
        annotations:
          summary: Over five runs failed within an hour. GET /api/v1/runs?state=failed gives the reasons.
      - alert: HyplanEventsAreNotSent
        expr: max by (namespace) (min_over_time(hyplan_outbox_events[10m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Events have waited for Kafka for 15 minutes. Look at the broker, and at the rights of the services.
      - alert: HyplanDeadLetters
        expr: sum by (namespace) (increase(hyplan_dead_letters_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: An event could not be used. Its header hyplan-reason in hyplan.dead-letters says why.
