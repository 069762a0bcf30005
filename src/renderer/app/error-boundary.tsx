import { TriangleAlert } from "lucide-react";
import { Component, type PropsWithChildren } from "react";
import { t } from "../../core/i18n/index.ts";
import { useDialogs } from "../state/dialogs.tsx";
import { Button, EmptyState } from "../ui/index.ts";

/** Keeps a fault in one part of the window from blanking the rest. */
export class ErrorBoundary extends Component<PropsWithChildren<{ quiet?: boolean }>, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  private readonly retry = () => {
    useDialogs.setState([], true);
    this.setState({ failed: false });
  };

  override render() {
    if (!this.state.failed) return this.props.children;
    if (this.props.quiet) return null;
    return (
      <EmptyState icon={TriangleAlert} title={t("shell.viewFailed")} text={t("shell.viewFailedText")}>
        <Button variant="primary" onClick={this.retry}>
          {t("shell.tryAgain")}
        </Button>
        <Button onClick={() => location.reload()}>{t("shell.reload")}</Button>
      </EmptyState>
    );
  }
}
