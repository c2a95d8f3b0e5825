import type { VNode } from "preact";
import type { Use } from "../compare.ts";
import type { Request } from "../request.ts";

const USES: Record<Use, [title: string, meaning: string]> = {
  file: ["File", "compressed as a whole"],
  messages: ["Messages", "each alone: HTTP, cache, queue"],
  socket: ["Socket", "in order, over a WebSocket"],
};

const COMPRESSIONS: Request["compression"][] = ["gzip", "zstd", "none"];

export function Controls(props: Request & { onChange(changes: Partial<Request>): void }): VNode {
  const { onChange } = props;
  return (
    <div class="controls">
      <div class="uses" role="radiogroup" aria-label="Use">
        {Object.entries(USES).map(([use, [title, meaning]]) => (
          <label key={use} title={meaning}>
            <input type="radio" name="use" checked={use === props.use} onChange={() => onChange({ use: use as Use })} />
            <b>{title}</b> <small>{meaning}</small>
          </label>
        ))}
      </div>
      <label>
        Compression
        <select
          value={props.compression}
          onChange={({ currentTarget }) => onChange({ compression: COMPRESSIONS[currentTarget.selectedIndex] })}
        >
          {COMPRESSIONS.map((method) => (
            <option key={method} value={method}>
              {method === "gzip" && props.use === "socket" ? "deflate" : method}
            </option>
          ))}
        </select>
      </label>
      <label title="Only formats that most languages read">
        <input type="checkbox" checked={props.portable} onChange={() => onChange({ portable: !props.portable })} />
        Portable only
      </label>
    </div>
  );
}
