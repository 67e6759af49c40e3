//! Finding a step's slips when its lesson is opened, and not in front of a class.

use super::check::Guess;
use super::focus::end_of;
use super::formula;
use super::model::{Format, Kind, Paragraph, Prediction, Question, Step, Task};
use super::observe::Observation;
use super::prose::{Span, spans};
use super::sections::{PROSE_KEYWORDS, fault};
use crate::error::{Error, Result};
use crate::teaching::exercises::{self, Worksheet};
use crate::teaching::glossary;
use crate::text::{joined, quoted};
use crate::view::family::Library;
use crate::view::{Context, Control, Link, View, Work};

impl Step {
    /// Its first slip, if it has one. That is known only once the work is done.
    pub fn proofread(&self, format: Format, library: Library, work: &mut Work) -> Result<()> {
        for paragraph in &self.source {
            if paragraph.keyword.is_none_or(|keyword| PROSE_KEYWORDS.contains(&keyword)) {
                check_prose(paragraph, format, library, work)?;
            }
        }
        self.at("link", check_link(&self.link, library, work))?;
        if let Some(question) = &self.question {
            self.at("solution", check_link(&question.solution, library, work))?;
            let solution = work.catch(|work| Observation::of(&question.solution, library, work));
            let Some(solution) = self.at("solution", solution)? else { return Ok(()) };
            self.at("why", solution.fill(&question.why, format))?;
            match &question.kind {
                Kind::Predict(own) => {
                    self.check_prediction(question, own, &solution, library, work)?
                }
                Kind::Do(task) => self.check_task(question, task, &solution, library, work)?,
            }
        }
        self.check_names(library, work)
    }

    /// Puts an error on the line of a keyword, or else on that of the link.
    fn at<T>(&self, keyword: &str, result: Result<T>) -> Result<T> {
        let find = |wanted: &str| self.source.iter().find(|own| own.keyword == Some(wanted));
        let line = find(keyword).or_else(|| find("link")).map_or(0, |own| own.line);
        result.map_err(|error| fault(line, &error.to_string()))
    }

    fn check_prediction(
        &self,
        question: &Question,
        prediction: &Prediction,
        solution: &Observation,
        library: Library,
        work: &mut Work,
    ) -> Result<()> {
        let truth = self.at("answer", solution.get(&prediction.field))?;
        self.at("hint", solution.fill(&question.hint, question.format))?;
        let moduli = solution.moduli(&prediction.field);
        let is_right = |text: &str| Guess::read(text, truth).map(|guess| guess.is(truth, moduli));
        let choices = &prediction.choices;
        if !choices.is_empty() && !choices.iter().any(|choice| is_right(choice) == Ok(true)) {
            let cause = format!("none of the choices is the answer, which is {}", quoted(truth));
            return self.at("choices", Err(Error::input(cause)));
        }
        for mistake in &prediction.mistakes {
            let on_its_line = |cause: String| fault(mistake.line, &cause);
            if is_right(&mistake.when).map_err(on_its_line)? {
                return Err(on_its_line("this mistake is the right answer".into()));
            }
            let reply = solution.fill(&mistake.reply, question.format);
            reply.map_err(|error| on_its_line(error.to_string()))?;
        }
        let guess = Guess::read(truth, truth).ok();
        if let Some(link) = guess.and_then(|guess| prediction.drawing(&self.link, &guess))
            && let Some(drawn) =
                self.at("draw", work.catch(|work| Observation::of(&link, library, work)))?
        {
            self.at("drawn", drawn.fill(&prediction.drawn, question.format))?;
        }
        Ok(())
    }

    fn check_task(
        &self,
        question: &Question,
        task: &Task,
        solution: &Observation,
        library: Library,
        work: &mut Work,
    ) -> Result<()> {
        for goal in &task.goals {
            let found = self.at("goal", solution.get(&goal.field))?;
            if !goal.holds(solution) {
                let field = quoted(&goal.field);
                let cause = format!("the solution misses the goal: {field} is {}", quoted(found));
                return self.at("solution", Err(Error::input(cause)));
            }
        }
        let is_changed = |key: &&String| question.solution.get(key) != self.link.get(key);
        if let Some(key) = task.kept.iter().find(is_changed) {
            return self.at("keep", Err(Error::input(format!("the solution changes {key}"))));
        }
        // A hint may speak of what only the first view has.
        let start = work.catch(|work| Observation::of(&self.link, library, work)).ok().flatten();
        let fill = |text: &str| -> Result<String> {
            let at_start = start.as_ref().and_then(|view| view.fill(text, question.format).ok());
            at_start.map_or_else(|| solution.fill(text, question.format), Ok)
        };
        self.at("hint", fill(&question.hint))?;
        for mistake in &task.mistakes {
            let fields = joined(mistake.when.iter().map(|goal| format!("{{{}}}", goal.field)), "");
            let filled = fill(&fields).and_then(|_| fill(&mistake.reply));
            filled.map_err(|error| fault(mistake.line, &error.to_string()))?;
        }
        Ok(())
    }

    /// The figures, controls and beats must be in the step's view, or in that of its answer.
    fn check_names(&self, library: Library, work: &mut Work) -> Result<()> {
        let focus = &self.focus;
        let controls = focus.controls.as_deref().unwrap_or_default();
        let beats = [("play", &focus.play), ("then play", &focus.then_play)];
        let has_beats = beats.iter().any(|(_, beat)| beat.is_some());
        if focus.figures.is_empty() && controls.is_empty() && !has_beats {
            return Ok(());
        }
        let solution = self.question.as_ref().map(|question| &question.solution);
        let mut views = Vec::new();
        for link in [&self.link].into_iter().chain(solution) {
            views.extend(self.at("link", work.catch(|work| view_of(link, library, work)))?);
        }
        let figures = views.iter().flat_map(|view| &view.figures).map(|figure| figure.name);
        self.at("figure", among(&focus.figures, figures.collect()))?;
        let known = views.iter().flat_map(View::all_controls).map(Control::name);
        self.at("controls", among(controls, known.collect()))?;
        let motions = || views.iter().filter_map(|view| view.motion.as_ref());
        for (keyword, beat) in beats {
            let is_known = |beat: &&String| motions().any(|own| end_of(own, beat).is_some());
            let unknown = Vec::from_iter(beat.iter().filter(|beat| !is_known(beat)).cloned());
            let known = motions().flat_map(|motion| &motion.beats).map(|beat| beat.name);
            self.at(keyword, among(&unknown, known.collect()))?;
        }
        Ok(())
    }
}

fn view_of(link: &Link, library: Library, work: &mut Work) -> Option<View> {
    let reader = library.reader(link, work)?;
    let page = work.check((reader.read)(link))?;
    Some(page(&mut Context::of_link(link, work)))
}

fn among(names: &[String], mut known: Vec<&str>) -> Result<()> {
    let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) else {
        return Ok(());
    };
    known.sort_unstable();
    known.dedup();
    let known = if known.is_empty() { "none".into() } else { known.join(", ") };
    Err(Error::input(format!("there is no {} here: the view has {known}", quoted(name))))
}

fn check_link(link: &Link, library: Library, work: &mut Work) -> Result<()> {
    match link.route() {
        "" | "lessons" => Ok(()),
        exercises::ROUTE => Worksheet::read(link).map(drop),
        _ => {
            let reader = work.catch(|work| library.reader(link, work))?;
            reader.map_or(Ok(()), |reader| (reader.read)(link).map(drop))
        }
    }
}

fn check_prose(
    paragraph: &Paragraph,
    format: Format,
    library: Library,
    work: &mut Work,
) -> Result<()> {
    let check = |span: Span| match span {
        Span::Formula(text) => formula::parse(text).map(drop),
        Span::Term(term) if glossary::find(term).is_none() => {
            Err(Error::input(format!("the glossary has no term {}", quoted(term))))
        }
        // A link that is filled in from a view is whole only then.
        Span::Link(_, link) if !paragraph.text.contains('{') => check_link(&link, library, work),
        _ => Ok(()),
    };
    let checked = spans(&paragraph.text, format).into_iter().try_for_each(check);
    checked.map_err(|error| fault(paragraph.line, &error.to_string()))
}
