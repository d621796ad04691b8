# Prints one row of a table. Reads three files for each run: GNU time's line, summary.json and convergence.csv.
BEGIN { FS = "," }
FNR == 1 && FILENAME ~ /\.time$/ {
  split($0, measured, " ")
  whole[++run] = measured[1]
  memory_gb[run] = measured[2] * 1024 / 1e9
  in_phases = 0
}
FILENAME ~ /\.json$/ {
  split($0, pair, /[":, ]+/)
  if (in_phases) phase[run, pair[2]] = pair[3]
  if (pair[2] == "seconds") in_phases = 1
}
FILENAME ~ /\.csv$/ && FNR > 1 {
  sub(/\r$/, "")
  search[run] = $1
  gap[run] = $6
  if ($2 != "") first_at("plan")
  if ($6 != "" && $6 <= 0.02) first_at("2%")
  if ($6 != "" && $6 <= 0.01) first_at("1%")
  if ($6 != "" && $6 <= 0.005) first_at("0.5%")
}

function first_at(goal) {
  if (!((run, goal) in reached)) reached[run, goal] = $1
}

# From the start of the process: all time that no phase accounts for is taken to come before the search.
function since_start(r, goal) {
  if (!((r, goal) in reached)) return "–"
  return sprintf("%.0f", whole[r] - phase[r, "verifying"] - phase[r, "writing"] - search[r] + reached[r, goal])
}

function percent(r) {
  return gap[r] == "" ? "no plan" : sprintf("%.2f%%", 100 * gap[r])
}

END {
  if (layout == "progress") {
    printf "| %s | %s | %s | %s | %s | %s | %.1f / %.1f / %.1f / %.1f / %.1f | %.0f | %.1f |\n", label,
      since_start(1, "plan"), since_start(1, "2%"), since_start(1, "1%"), since_start(1, "0.5%"), percent(1),
      phase[1, "reading"], phase[1, "routing"], phase[1, "solving"], phase[1, "verifying"], phase[1, "writing"],
      whole[1], memory_gb[1]
  } else if (layout == "warm") {
    printf "| %s | %.1f / %.1f | %.1f / %.1f | %.1f / %.1f |\n", label, reached[1, "1%"], whole[1],
      reached[2, "1%"], whole[2], reached[1, "1%"] / reached[2, "1%"], whole[1] / whole[2]
  } else {
    over = (1, "1%") in reached ? "" : "over "
    printf "| %s | %s%.0f | %s | %.1f | %.1f | %s | %.1f | %s%.0f |\n", label, over, whole[1], percent(1), memory_gb[1],
      whole[2], percent(2), memory_gb[2], over, int(whole[1] / whole[2])
  }
}
