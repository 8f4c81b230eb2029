import type { ReactElement } from "react";
import { useWording } from "../i18n/language.tsx";

/** Bars for the eye, and the same figures as a table for keyboards and screen readers. */
export function SignUpChart({ days }: { days: { fecha: string; total: number }[] }): ReactElement {
  const { t, format } = useWording();
  const highest = Math.max(...days.map(({ total }) => total));
  if (highest === 0) return <p className="eco-placeholder">{t.overview.chartEmpty}</p>;
  const labelled = [days[0], days[Math.floor(days.length / 2)], days.at(-1)];
  return (
    <>
      <div className="chart" role="img" aria-label={t.overview.chart}>
        <div className="scale">
          <span>{format.number(highest)}</span>
          <span>0</span>
        </div>
        <div className="bars">
          {days.map(({ fecha, total }) => (
            <div key={fecha} title={`${format.day(fecha)}: ${format.number(total)}`}>
              <div style={{ height: `${(total / highest) * 100}%` }} />
            </div>
          ))}
        </div>
        <div className="days">{labelled.map((day) => day && <span key={day.fecha}>{format.day(day.fecha)}</span>)}</div>
      </div>
      <details>
        <summary>{t.overview.asTable}</summary>
        <table className="figures">
          <thead>
            <tr>
              <th>{t.overview.day}</th>
              <th className="end">{t.overview.signUps}</th>
            </tr>
          </thead>
          <tbody>
            {days.toReversed().map(({ fecha, total }) => (
              <tr key={fecha}>
                <td>{format.day(fecha)}</td>
                <td className="end">{format.number(total)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </>
  );
}
