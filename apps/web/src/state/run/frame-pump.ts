/** Fetches a frame when asked, and one for each display refresh while the project runs. Never two at once. */
export class FramePump {
  private isPumping = false;
  private isWanted = false;

  constructor(
    private readonly fetchFrame: () => Promise<void>,
    private readonly isRunning: () => boolean,
    private readonly nextRefresh: () => Promise<void>,
  ) {}

  request(): void {
    this.isWanted = true;
    if (!this.isPumping) void this.pump();
  }

  private async pump(): Promise<void> {
    this.isPumping = true;
    while (this.isWanted || this.isRunning()) {
      this.isWanted = false;
      await this.fetchFrame();
      await this.nextRefresh();
    }
    this.isPumping = false;
  }
}
