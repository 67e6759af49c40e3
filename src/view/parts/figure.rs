//! A figure of a view: how to draw it at any size, and what gestures on it do to the link.

use std::rc::Rc;

use super::control::Edit;
use super::motion::{Frames, Moment};
use super::widget::Widget;
use crate::error::Error;
use crate::figure::chart::Chart;
use crate::figure::{Pixel, Point, Scene, Target};
use crate::view::link::Link;

/// Draws a figure at a given size.
#[derive(Clone)]
pub struct Drawing(Rc<dyn Fn(Pixel) -> Scene>);

impl Drawing {
    pub fn new(draw: impl Fn(Pixel) -> Scene + 'static) -> Self {
        Self(Rc::new(draw))
    }

    pub fn scene(&self, size: Pixel) -> Scene {
        self.0(size)
    }
}

impl PartialEq for Drawing {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The room that a figure takes when it is not on the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    Main,
    Chart,
    Tall,
    Small,
    /// The cells of one word.
    Word,
    /// A row of bits.
    Bits,
    /// A row of thumbnails.
    Strip,
    /// A chart inside a result.
    Tally,
}

#[derive(Clone)]
pub enum Body {
    Drawing(Drawing),
    /// With the drawing that stands for it in a file, if there is one.
    Widget(Widget, Option<Drawing>),
    /// Nothing to draw yet. The label says what will come.
    Empty,
    /// The link is good, but this figure of it cannot be drawn.
    Refused(Error),
}

/// A handle of a scene, moved to a new value.
#[derive(Clone, Copy)]
pub struct Dragged<T = Point> {
    pub handle: usize,
    pub to: T,
}

#[derive(Clone)]
pub struct Figure {
    pub name: &'static str,
    pub frame: Frame,
    pub body: Body,
    /// What takes the place of its body while the link has a time.
    pub frames: Option<Frames>,
    /// What it shows, for those who cannot see it.
    pub label: String,
    /// A line above it.
    pub heading: Option<String>,
    /// Whether the link's camera belongs to it.
    pub is_movable: bool,
    /// Whether the arrow keys move the picked point, though it has no camera.
    pub is_stepped: bool,
    /// Whether the view depends on where the pointer is in it.
    pub follows_pointer: bool,
    /// The packed [`Target`] that is lit in its drawing. A hover changes nothing else there.
    pub lit: Option<Point>,
    pub picked: Option<Point>,
    /// What a click does, given the packed [`Target`] under it.
    pub on_pick: Option<Edit<Point>>,
    /// If present, a drag paints from point to point instead of panning.
    pub on_paint: Option<Edit<[Point; 2]>>,
    pub on_drag: Option<Edit<Dragged>>,
}

impl Figure {
    pub fn new(
        name: &'static str,
        frame: Frame,
        label: impl Into<String>,
        draw: impl Fn(Pixel) -> Scene + 'static,
    ) -> Self {
        Self::of(name, frame, label.into(), Body::Drawing(Drawing::new(draw)))
    }

    pub fn chart(name: &'static str, label: impl Into<String>, chart: Chart) -> Self {
        Self::new(name, Frame::Chart, label, move |size| chart.draw(size))
    }

    pub fn empty(name: &'static str, frame: Frame, label: &str) -> Self {
        Self::of(name, frame, label.into(), Body::Empty)
    }

    pub fn widget(name: &'static str, widget: Widget) -> Self {
        Self::of(name, Frame::Main, String::new(), Body::Widget(widget, None))
    }

    pub fn of(name: &'static str, frame: Frame, label: String, body: Body) -> Self {
        Self {
            name,
            frame,
            body,
            frames: None,
            label,
            heading: None,
            is_movable: false,
            is_stepped: false,
            follows_pointer: false,
            lit: None,
            picked: None,
            on_pick: None,
            on_paint: None,
            on_drag: None,
        }
    }

    pub fn moving(self, draw: impl Fn(Pixel, Moment) -> Scene + 'static) -> Self {
        Self { frames: Some(Frames::new(draw)), ..self }
    }

    pub fn framed(self, frame: Frame) -> Self {
        Self { frame, ..self }
    }

    pub fn heading(self, heading: String) -> Self {
        Self { heading: Some(heading), ..self }
    }

    /// Gives it the link's camera, and its picked point.
    pub fn movable(self, picked: Option<Point>) -> Self {
        Self { is_movable: true, picked, ..self }
    }

    pub fn stepped(self, picked: Option<Point>) -> Self {
        Self { is_stepped: true, picked, ..self }
    }

    pub fn following_pointer(self) -> Self {
        Self { follows_pointer: true, ..self }
    }

    /// Lights a target of its drawing. See [`Scene::light`].
    pub fn lighting(mut self, lit: Option<impl Target>) -> Self {
        let lit = lit.map(Target::packed);
        if let Body::Drawing(drawing) = &mut self.body {
            let unlit = drawing.clone();
            *drawing = Drawing::new(move |size| {
                let mut scene = unlit.scene(size);
                scene.light(lit);
                scene
            });
        }
        Self { lit, ..self }
    }

    /// `T` must be the type of target that the figure's scene is built with.
    pub fn on_pick<T: Target>(self, edit: impl Fn(Link, T) -> Link + 'static) -> Self {
        Self { on_pick: Some(Rc::new(move |link, packed| edit(link, T::unpacked(packed)))), ..self }
    }

    pub fn on_paint(self, edit: impl Fn(Link, [Point; 2]) -> Link + 'static) -> Self {
        Self { on_paint: Some(Rc::new(edit)), ..self }
    }

    pub fn on_drag<T: Target>(self, edit: impl Fn(Link, Dragged<T>) -> Link + 'static) -> Self {
        let on_drag = move |link: Link, Dragged { handle, to }: Dragged| {
            edit(link, Dragged { handle, to: T::unpacked(to) })
        };
        Self { on_drag: Some(Rc::new(on_drag)), ..self }
    }

    /// What it draws at a moment of its view's motion, or else while it stands still.
    pub fn drawing_at(&self, moment: Option<Moment>) -> Option<Drawing> {
        match self.frames.clone().zip(moment) {
            Some((frames, moment)) => Some(Drawing::new(move |size| frames.scene(size, moment))),
            None => self.drawing().cloned(),
        }
    }

    pub fn drawing(&self) -> Option<&Drawing> {
        match &self.body {
            Body::Drawing(drawing) | Body::Widget(_, Some(drawing)) => Some(drawing),
            _ => None,
        }
    }
}
