import "./styles/base.css";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { connect } from "./app/connect.ts";

const root = createRoot(document.getElementById("root") as HTMLElement);
await connect();
root.render(<App />);
