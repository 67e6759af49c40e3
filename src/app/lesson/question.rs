//! A step's question, and what is said to an answer.

use yew::prelude::*;

use super::prose;
use crate::app::navigator::use_navigator;
use crate::app::widgets::{AnswerBox, Status};
use crate::app::worker::{State, use_task};
use crate::explore::lesson::{Attempt, Kind, Question};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Question,
    pub solved: bool,
    /// Opens the view that shows the answer.
    pub reveal: Callback<()>,
}

#[component]
pub fn Asked(props: &Props) -> Html {
    let (navigator, question, solved) = (use_navigator(), &props.question, props.solved);
    // An answer stands until the solution is shown or hidden.
    let answered = use_state_eq(|| None::<(String, bool)>);
    let given = (*answered).clone().filter(|(_, when)| *when == solved).map(|(text, _)| text);
    let work = use_task(
        (given.is_some() || solved).then(|| Attempt { question: question.clone(), given: given.clone() }),
    );
    let feedback = work.output().filter(|_| work.state == State::Done && (given.is_some() || solved));
    let is_right = feedback.as_ref().is_some_and(|feedback| feedback.is_right);
    let (setter, reveal) = (answered.setter(), props.reveal.clone());
    let predicted = given.filter(|_| is_right && !solved && matches!(question.kind, Kind::Predict { .. }));
    use_effect_with(predicted, move |predicted| {
        if let Some(text) = predicted.clone() {
            setter.set(Some((text, true)));
            reveal.emit(());
        }
    });
    let setter = answered.setter();
    let answer = Callback::from(move |text: String| setter.set(Some((text, solved))));
    let choice = |text: &String| -> Html {
        let chosen = text.clone();
        html!(<button type="button" onclick={answer.reform(move |_| chosen.clone())}>{text.clone()}</button>)
    };
    let (heading, controls) = match &question.kind {
        Kind::Predict { choices, .. } if choices.is_empty() => {
            ("Predict. ", html!(<AnswerBox on_answer={answer.clone()} />))
        }
        Kind::Predict { choices, .. } => {
            ("Predict. ", html!(<div class="buttons choices">{for choices.iter().map(choice)}</div>))
        }
        Kind::Do(_) => (
            "Your turn. ",
            html!(<button type="button" class="primary" onclick={answer.reform(move |_| navigator.latest().to_string())}>{"Check"}</button>),
        ),
    };
    html! {
        <div class="question">
            <p><b>{heading}</b>{prose(&question.text)}</p>
            <div class="buttons">{controls}<button type="button" class="quiet" onclick={props.reveal.reform(|_| ())}>{"Show me"}</button></div>
            <div role="status">
                if let Some(feedback) = feedback { <p class={classes!("feedback", if is_right { "good" } else { "bad" })}>{prose(&feedback.text)}</p> }
            </div>
            if work.state != State::Done { <Status state={work.state} verdict={None} /> }
        </div>
    }
}
