function numberFrom(name, fallback) {
  const value = Number(process.env[name] ?? fallback);
  if (!Number.isInteger(value) || value <= 0) throw new Error(`${name} must be a whole number above 0`);
  return value;
}

export const PROGRAMS = numberFrom('MARKER_LINT_PROGRAMS', 400);
export const SEED = numberFrom('MARKER_LINT_SEED', 1);
