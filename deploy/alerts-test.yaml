# For "promtool test rules". Each alert fires in the namespace "bad", and not in "good".
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="bad",le="900.0"}', values: 0+1x90}
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="bad",le="3600.0"}', values: 0+2x90}
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="bad",le="+Inf"}', values: 0+2x90}
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="good",le="900.0"}', values: 0+2x90}
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="good",le="3600.0"}', values: 0+2x90}
      - {series: 'hyplan_queue_wait_seconds_bucket{namespace="good",le="+Inf"}', values: 0+2x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanRunsWaitLong",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_queue_oldest_seconds{namespace="bad"}', values: 21000+60x90}
      - {series: 'hyplan_queue_oldest_seconds{namespace="good"}', values: 0+60x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanQueueIsStuck",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_solve_seconds_bucket{namespace="bad",le="3600.0"}', values: 0+1x90}
      - {series: 'hyplan_solve_seconds_bucket{namespace="bad",le="14400.0"}', values: 0+2x90}
      - {series: 'hyplan_solve_seconds_bucket{namespace="bad",le="+Inf"}', values: 0+2x90}
      - {series: 'hyplan_solve_seconds_bucket{namespace="good",le="3600.0"}', values: 0+2x90}
      - {series: 'hyplan_solve_seconds_bucket{namespace="good",le="14400.0"}', values: 0+2x90}
      - {series: 'hyplan_solve_seconds_bucket{namespace="good",le="+Inf"}', values: 0+2x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanSolvesTakeLong",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_solver_memory_bytes{namespace="bad"}', values: 95+0x90}
      - {series: 'hyplan_solver_memory_limit_bytes{namespace="bad"}', values: 100+0x90}
      - {series: 'hyplan_solver_memory_bytes{namespace="good"}', values: 85+0x90}
      - {series: 'hyplan_solver_memory_limit_bytes{namespace="good"}', values: 100+0x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanSolverNearMemoryLimit",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_runs_ended_total{namespace="bad",state="failed"}', values: 0+1x90}
      - {series: 'hyplan_runs_ended_total{namespace="good",state="finished"}', values: 0+1x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanRunsFail",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_outbox_events{namespace="bad",source="a"}', values: 3+0x90}
      - {series: 'hyplan_outbox_events{namespace="bad",source="b"}', values: 0+0x90}
      - {series: 'hyplan_outbox_events{namespace="good",source="a"}', values: 0+0x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanEventsAreNotSent",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'hyplan_dead_letters_total{namespace="bad"}', values: 0+0x60 1+0x29}
      - {series: 'hyplan_dead_letters_total{namespace="good"}', values: 1+0x90}
    promql_expr_test:
      - expr: count by (namespace) (ALERTS{alertname="HyplanDeadLetters",alertstate="firing"})
        eval_time: 80m
        exp_samples: [{labels: '{namespace="bad"}', value: 1}]
