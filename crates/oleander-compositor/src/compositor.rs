//! Runs a frame's steps on a blocking or an async backend.

use embassy_futures::join::join;
use oleander_backend::{AsyncBackend, Backend, Operation};

use crate::{
    Damage, Scene, TileBuffer,
    difference::{Differ, Extras},
    frame::{Frame, Step},
    plan::{Plan, Planner},
};

/// What to show, and how it differs from the last frame.
#[derive(Clone, Copy)]
pub struct Update<'a> {
    new: &'a dyn Scene,
    old: Option<(&'a dyn Scene, &'a Damage)>,
}

impl<'a> Update<'a> {
    /// Sends every pixel of `scene`.
    pub fn whole(scene: &'a dyn Scene) -> Self {
        Self { new: scene, old: None }
    }

    /// Sends what differs within `damage` between `old`, the last scene presented, and `new`.
    pub fn between(old: &'a dyn Scene, new: &'a dyn Scene, damage: &'a Damage) -> Self {
        Self { new, old: Some((old, damage)) }
    }
}

/// Keeps one panel equal to a scene.
///
/// If a frame fails or is dropped, or the backend has lost its picture, the next one is sent whole.
#[derive(Clone, Debug, Default)]
pub struct Compositor {
    last_frame_landed: bool,
    planner: Planner,
}

impl Compositor {
    /// A compositor for a panel whose content is unknown.
    pub const fn new() -> Self {
        Self { last_frame_landed: false, planner: Planner::new() }
    }

    /// Whether the next frame will be sent whole, because no frame has landed since the last fault.
    pub fn needs_repaint(&self) -> bool {
        !self.last_frame_landed
    }

    /// Brings the panel up to date.
    pub fn present<B: Backend + ?Sized, const PIXELS: usize>(
        &mut self,
        backend: &mut B,
        update: Update<'_>,
        tiles: &mut TileBuffer<PIXELS>,
    ) -> Result<(), B::Error> {
        let landed = core::mem::take(&mut self.last_frame_landed);
        backend.apply(Operation::Begin)?;
        let old = update.old.filter(|_| landed && !backend.needs_repaint());
        let (capabilities, extras) = (backend.capabilities(), Extras::of(backend.capabilities()));
        let (differ, plan) = (
            &mut Differ::new(update.new, old, &capabilities, extras, tiles.split()),
            &mut Plan::empty(),
        );
        self.planner.plan(differ, plan);
        let mut frame = Frame::new(differ, plan);
        while frame.advance() {
            while let Some(step) = frame.step() {
                match step {
                    Step::Write(window, spare) => backend.write_via(window, spare)?,
                    Step::Apply(operation) => backend.apply(operation)?,
                }
            }
        }
        backend.apply(Operation::End)?;
        self.last_frame_landed = true;
        Ok(())
    }

    /// As [`present`](Self::present), painting each tile while the one before is in flight.
    /// The future may be dropped at any await.
    pub async fn present_async<B: AsyncBackend, const PIXELS: usize>(
        &mut self,
        backend: &mut B,
        update: Update<'_>,
        tiles: &mut TileBuffer<PIXELS>,
    ) -> Result<(), B::Error> {
        let landed = core::mem::take(&mut self.last_frame_landed);
        backend.apply(Operation::Begin).await?;
        let old = update.old.filter(|_| landed && !backend.needs_repaint());
        let (capabilities, extras) = (backend.capabilities(), Extras::of(backend.capabilities()));
        let (tiles, spare) = tiles.split_for_sending(capabilities.long_transfers());
        let (differ, plan) =
            (&mut Differ::new(update.new, old, &capabilities, extras, tiles), &mut Plan::empty());
        self.planner.plan(differ, plan);
        let mut frame = Frame::new(differ, plan);
        let mut more = frame.advance();
        while more {
            if !spare.is_empty() {
                frame.differ.keep_largest_for_last();
            }
            let mut packed = 0;
            while let Some(step) = frame.step() {
                if packed > 0 {
                    backend.send_packed(spare.get(..packed).unwrap_or_default()).await?;
                }
                packed = match step {
                    Step::Write(window, _) if spare.is_empty() => {
                        backend.write(window).await.map(|()| 0)?
                    }
                    Step::Write(window, _) => backend.write_via(window, spare).await?,
                    Step::Apply(operation) => backend.apply(operation).await.map(|()| 0)?,
                };
            }
            let last_transfer = async {
                match spare.get(..packed) {
                    Some(bytes @ [_, ..]) => backend.send_packed(bytes).await,
                    _ => backend.apply(Operation::Flush).await,
                }
            };
            let sent;
            (sent, more) = join(last_transfer, async { frame.advance() }).await;
            sent?;
        }
        backend.apply(Operation::End).await?;
        self.last_frame_landed = true;
        Ok(())
    }
}
