import { Component, type ReactNode } from 'react';
import { Button, Panel } from '../ui';
import { describeError } from '../ui/messages';

interface Props {
  title: string;
  /** A change of this gives the panel another try. */
  resetKey: unknown;
  children: ReactNode;
}

/** Keeps a failure in one panel from taking the page, and the work in it, along. */
export class ErrorBoundary extends Component<Props, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: describeError(error) };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.failure !== undefined && before.resetKey !== this.props.resetKey) this.retry();
  }

  private retry(): void {
    this.setState({ failure: undefined });
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Panel title={this.props.title}>
        <div className="placeholder" role="alert">
          <p>This panel failed: {this.state.failure}</p>
          <Button onClick={() => this.retry()}>Try again</Button>
        </div>
      </Panel>
    );
  }
}
